/** A document with its file: what was saved, what is still loading, the format and the journal. */
@NullMarked
package dev.jted.workspace.buffer;

import org.jspecify.annotations.NullMarked;
