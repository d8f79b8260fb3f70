/**
 * Between a text and the disk: decoding that loses no byte, saving that never leaves a mix of old
 * and new, and what outlives a crash or a restart. docs/safety.md has the promise and the formats.
 */
@NullMarked
package dev.jted.file;

import org.jspecify.annotations.NullMarked;
