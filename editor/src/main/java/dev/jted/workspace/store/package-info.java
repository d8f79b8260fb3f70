/** What outlives the editor: cursor places, earlier scripts, and the sessions of projects. */
@NullMarked
package dev.jted.workspace.store;

import org.jspecify.annotations.NullMarked;
