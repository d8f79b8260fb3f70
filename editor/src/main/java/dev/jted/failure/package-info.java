/** What went wrong, in words for the user. */
@NullMarked
package dev.jted.failure;

import org.jspecify.annotations.NullMarked;
