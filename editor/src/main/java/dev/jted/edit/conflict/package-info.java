/** Finding and resolving the conflicts that a merge leaves in a text. */
@NullMarked
package dev.jted.edit.conflict;

import org.jspecify.annotations.NullMarked;
