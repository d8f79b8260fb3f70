/** The list of completions at the cursor, and the Tab stops of a snippet. */
@NullMarked
package dev.jted.ui.completion;

import org.jspecify.annotations.NullMarked;
