/**
 * The stack of components, and those that every topic shares: the text area, the picker, prompts
 * and questions.
 */
@NullMarked
package dev.jted.ui.kit;

import org.jspecify.annotations.NullMarked;
