/** JSON-RPC on the pipes of a process, in bounded memory whatever that process does. */
@NullMarked
package dev.jted.lsp.wire;

import org.jspecify.annotations.NullMarked;
