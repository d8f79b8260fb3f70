/**
 * Reading a file as a text, and telling later whether it has changed. docs/safety.md has the
 * promise that the packages below this one keep.
 */
@NullMarked
package dev.jted.file;

import org.jspecify.annotations.NullMarked;
