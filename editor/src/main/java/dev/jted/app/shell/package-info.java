/**
 * Transforms from the shell: files, folders or standard input, to standard output, in place, or as
 * a patch. Everything streams, so memory follows the longest line and not the size of a file. A
 * rewrite in place can be undone.
 */
@NullMarked
package dev.jted.app.shell;

import org.jspecify.annotations.NullMarked;
