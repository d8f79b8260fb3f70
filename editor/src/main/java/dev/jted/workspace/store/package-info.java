/** Small lists that outlive the editor: cursor places and earlier scripts. */
@NullMarked
package dev.jted.workspace.store;

import org.jspecify.annotations.NullMarked;
