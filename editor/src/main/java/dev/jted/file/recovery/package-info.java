/**
 * What outlives a crash or a restart: journals of unsaved edits, and undo histories. docs/safety.md
 * has the formats.
 */
@NullMarked
package dev.jted.file.recovery;

import org.jspecify.annotations.NullMarked;
