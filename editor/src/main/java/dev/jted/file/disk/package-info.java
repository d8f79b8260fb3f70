/** Paths, and the small steps that reading, saving and recovery share. */
@NullMarked
package dev.jted.file.disk;

import org.jspecify.annotations.NullMarked;
