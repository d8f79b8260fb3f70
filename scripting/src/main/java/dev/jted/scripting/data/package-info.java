/**
 * What the readers and writers of tables and JSON share: a script's values, and the error for a bad
 * record. Internal to this module.
 */
@NullMarked
package dev.jted.scripting.data;

import org.jspecify.annotations.NullMarked;
