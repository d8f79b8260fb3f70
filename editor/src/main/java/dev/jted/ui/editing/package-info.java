/** Commands that move, select and change text, with the clipboard, completion and undo. */
@NullMarked
package dev.jted.ui.editing;

import org.jspecify.annotations.NullMarked;
