/** Macros: the user's actions, recorded as a script and replayed. */
@NullMarked
package dev.jted.ui.macro;

import org.jspecify.annotations.NullMarked;
