/**
 * Finding text. A blocking call ends with {@code CancellationException} when its thread is
 * interrupted.
 */
@NullMarked
package dev.jted.search;

import org.jspecify.annotations.NullMarked;
