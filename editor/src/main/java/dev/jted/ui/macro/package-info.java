/** Macros: what the user does, written down as a script for the console, and run again. */
@NullMarked
package dev.jted.ui.macro;

import org.jspecify.annotations.NullMarked;
