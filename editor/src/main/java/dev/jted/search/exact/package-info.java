/** Exact find in one text, for a string or a regular expression. */
@NullMarked
package dev.jted.search.exact;

import org.jspecify.annotations.NullMarked;
