/** A terminal's bytes, decoded to keys, pastes, mouse events and reports. */
@NullMarked
package dev.jted.terminal.input;

import org.jspecify.annotations.NullMarked;
