/** Which language server each buffer has, and keeping the two in step. */
@NullMarked
package dev.jted.workspace.servers;

import org.jspecify.annotations.NullMarked;
