/** Colours, read from theme files. */
@NullMarked
package dev.jted.ui.theme;

import org.jspecify.annotations.NullMarked;
