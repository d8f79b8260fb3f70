/**
 * What language servers bring: problems, lookups, completion, renaming and formatting. No key waits
 * for a server: an answer is used when it comes, if it still fits.
 */
@NullMarked
package dev.jted.ui.servers;

import org.jspecify.annotations.NullMarked;
