/**
 * The terminal: raw mode and signals, bytes decoded to {@link dev.jted.terminal.Input}, and frames
 * painted on a {@link dev.jted.terminal.Canvas} and sent through a Lanterna screen. No Lanterna or
 * JLine type leaves this package.
 */
@NullMarked
package dev.jted.terminal;

import org.jspecify.annotations.NullMarked;
