/**
 * What is being edited: buffers, their views, and the panes that show them. One thread owns all of
 * it; see {@link dev.jted.task.Tasks}. No terminal types, so that it also runs with no screen.
 */
@NullMarked
package dev.jted.workspace;

import org.jspecify.annotations.NullMarked;
