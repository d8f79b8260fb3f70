/** The differences between two texts, as hunks, as changes, and as rows to show. */
@NullMarked
package dev.jted.diff;

import org.jspecify.annotations.NullMarked;
