/** Folds, selecting by structure, and the marks on the word at the cursor. */
@NullMarked
package dev.jted.ui.structure;

import org.jspecify.annotations.NullMarked;
