/** Moving cursors and making selections. */
@NullMarked
package dev.jted.edit.cursor;

import org.jspecify.annotations.NullMarked;
