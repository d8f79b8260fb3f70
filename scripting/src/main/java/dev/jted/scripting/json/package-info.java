/**
 * Reads JSON with the offsets of its parts, and writes an edited value around the text that stayed.
 * It knows no JavaScript engine. Internal to this module.
 */
@NullMarked
package dev.jted.scripting.json;

import org.jspecify.annotations.NullMarked;
