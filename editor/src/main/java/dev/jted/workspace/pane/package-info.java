/** The panes of the layout, and their tabs. */
@NullMarked
package dev.jted.workspace.pane;

import org.jspecify.annotations.NullMarked;
