/** Saving that never leaves a mix of old and new. */
@NullMarked
package dev.jted.file.save;

import org.jspecify.annotations.NullMarked;
