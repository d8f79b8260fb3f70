/** Runs a shell command in the background, shows its output, and lists the places that it names. */
@NullMarked
package dev.jted.ui.build;

import org.jspecify.annotations.NullMarked;
