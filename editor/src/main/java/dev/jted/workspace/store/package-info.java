/** Persistent state: cursor positions, histories, trusted projects and sessions. */
@NullMarked
package dev.jted.workspace.store;

import org.jspecify.annotations.NullMarked;
