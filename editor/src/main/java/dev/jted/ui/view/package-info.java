/** Commands for panes, appearance, git changes and settings. */
@NullMarked
package dev.jted.ui.view;

import org.jspecify.annotations.NullMarked;
