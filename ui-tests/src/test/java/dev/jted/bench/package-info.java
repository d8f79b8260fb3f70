/**
 * The benchmarks behind {@code bin/bench}, and the picture behind {@code bin/screenshot}. A {@link
 * dev.jted.bench.Row} runs whole processes, checks what they show or print, and records figures.
 * The classes named {@code *Benchmark} are for JMH.
 */
@NullMarked
package dev.jted.bench;

import org.jspecify.annotations.NullMarked;
