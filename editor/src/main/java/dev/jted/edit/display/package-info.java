/**
 * The display layer, which turns a text into rows of cells: folds first, then inline annotations,
 * then wrapping, then the rows between lines. Motion, scrolling, the mouse and painting all ask
 * {@link dev.jted.edit.display.Rows}.
 */
@NullMarked
package dev.jted.edit.display;

import org.jspecify.annotations.NullMarked;
