/** Finds the places in files that compilers, test runners and grep name in their output. */
@NullMarked
package dev.jted.search.mentions;

import org.jspecify.annotations.NullMarked;
