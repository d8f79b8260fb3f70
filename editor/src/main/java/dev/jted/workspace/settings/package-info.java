/** The settings file and EditorConfig. */
@NullMarked
package dev.jted.workspace.settings;

import org.jspecify.annotations.NullMarked;
