/** The registry of named commands, and the keys that run them. */
@NullMarked
package dev.jted.ui.command;

import org.jspecify.annotations.NullMarked;
