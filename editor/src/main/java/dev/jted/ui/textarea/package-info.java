/** The one component that shows and edits text, with all that is drawn on the text. */
@NullMarked
package dev.jted.ui.textarea;

import org.jspecify.annotations.NullMarked;
