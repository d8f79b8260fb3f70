/**
 * The blocks of a text, found from the language's rules and the indentation with no parser: what
 * can be folded, and what a selection can grow to.
 */
@NullMarked
package dev.jted.edit.structure;

import org.jspecify.annotations.NullMarked;
