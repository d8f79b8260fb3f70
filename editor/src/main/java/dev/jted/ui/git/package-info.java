/** Commands for git's changes and conflicts, and for comparing texts. */
@NullMarked
package dev.jted.ui.git;

import org.jspecify.annotations.NullMarked;
