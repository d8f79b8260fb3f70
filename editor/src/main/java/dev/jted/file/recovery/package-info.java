/**
 * What outlives a crash or a restart: journals of unsaved edits, undo histories, and the files that
 * {@code -i} rewrote. docs/safety.md has the formats.
 */
@NullMarked
package dev.jted.file.recovery;

import org.jspecify.annotations.NullMarked;
