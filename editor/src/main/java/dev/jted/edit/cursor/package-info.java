/** Moving cursors and making selections, and the rows of the screen that they move through. */
@NullMarked
package dev.jted.edit.cursor;

import org.jspecify.annotations.NullMarked;
