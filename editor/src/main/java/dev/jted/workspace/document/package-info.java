/**
 * A text that can be edited, with its history and its syntax, and the views that show it. Knows no
 * file.
 */
@NullMarked
package dev.jted.workspace.document;

import org.jspecify.annotations.NullMarked;
