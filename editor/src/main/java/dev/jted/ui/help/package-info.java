/** The palette and the help, both made from the registry of commands. */
@NullMarked
package dev.jted.ui.help;

import org.jspecify.annotations.NullMarked;
