/** Fuzzy queries: how well a string matches one, and the best of many strings. */
@NullMarked
package dev.jted.search.fuzzy;

import org.jspecify.annotations.NullMarked;
