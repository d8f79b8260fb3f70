/**
 * Frames painted on a {@link dev.jted.terminal.screen.Canvas}, and sent as escape codes through a
 * Lanterna screen. No Lanterna type leaves this package.
 */
@NullMarked
package dev.jted.terminal.screen;

import org.jspecify.annotations.NullMarked;
