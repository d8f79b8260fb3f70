/** Borders, labels and key hints, drawn on a canvas. */
@NullMarked
package dev.jted.ui.draw;

import org.jspecify.annotations.NullMarked;
