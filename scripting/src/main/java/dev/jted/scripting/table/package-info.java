/**
 * Detects, reads and writes CSV and its dialects, keeping the text of every cell that did not
 * change. It knows no JavaScript engine. Internal to this module.
 */
@NullMarked
package dev.jted.scripting.table;

import org.jspecify.annotations.NullMarked;
