/** Saving, closing, reloading and recovery, with the questions that keep work from being lost. */
@NullMarked
package dev.jted.ui.files;

import org.jspecify.annotations.NullMarked;
