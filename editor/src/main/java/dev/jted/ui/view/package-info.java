/** Commands for panes, appearance and settings. */
@NullMarked
package dev.jted.ui.view;

import org.jspecify.annotations.NullMarked;
