/** Fuzzy search for lines in buffers or in a whole project, on every core. */
@NullMarked
package dev.jted.search.lines;

import org.jspecify.annotations.NullMarked;
