/**
 * A client of the Language Server Protocol. It takes texts and gives records: it knows no editor,
 * and lets no JSON out.
 */
@NullMarked
package dev.jted.lsp;

import org.jspecify.annotations.NullMarked;
