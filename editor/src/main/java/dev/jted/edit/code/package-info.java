/** Editing that depends on the language: typing, indentation, brackets and comments. */
@NullMarked
package dev.jted.edit.code;

import org.jspecify.annotations.NullMarked;
