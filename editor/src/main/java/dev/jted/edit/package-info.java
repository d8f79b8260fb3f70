/**
 * Editing as pure functions: a {@link dev.jted.edit.State} goes in, and an {@link
 * dev.jted.edit.Edit} or a selection comes out. Nothing here knows a file or a screen.
 */
@NullMarked
package dev.jted.edit;

import org.jspecify.annotations.NullMarked;
