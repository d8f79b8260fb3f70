/** Changes that a script or a replacement makes to one text or to many files, and their undoing. */
@NullMarked
package dev.jted.workspace.rewrite;

import org.jspecify.annotations.NullMarked;
