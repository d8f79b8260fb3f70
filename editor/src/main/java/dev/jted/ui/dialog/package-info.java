/** The dialogs that topics share: the picker, prompts, questions and the diff viewer. */
@NullMarked
package dev.jted.ui.dialog;

import org.jspecify.annotations.NullMarked;
