/** The fuzzy pickers for lines and files, and exact find and replace. */
@NullMarked
package dev.jted.ui.search;

import org.jspecify.annotations.NullMarked;
