/**
 * Finding things: the files of a project as git would list them, fuzzy matches in lines and labels,
 * and exact matches in one text. A blocking call ends with {@code CancellationException} when its
 * thread is interrupted.
 */
@NullMarked
package dev.jted.search;

import org.jspecify.annotations.NullMarked;
