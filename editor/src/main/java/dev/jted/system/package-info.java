/** The editor's surroundings: its variables, its own folders, and other programs. */
@NullMarked
package dev.jted.system;

import org.jspecify.annotations.NullMarked;
