/**
 * Syntax highlighting: lines in, styled spans out. {@link dev.jted.highlight.Languages} names a
 * file's language, and a {@link dev.jted.highlight.Highlighter} follows one document through its
 * edits. Nothing here knows an editor, a terminal or a colour.
 */
@NullMarked
package dev.jted.highlight;

import org.jspecify.annotations.NullMarked;
