/** What topics ask and show with: the picker, prompts, questions, lists and differences. */
@NullMarked
package dev.jted.ui.dialog;

import org.jspecify.annotations.NullMarked;
