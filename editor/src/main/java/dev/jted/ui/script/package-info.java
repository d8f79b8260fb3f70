/** The transform panel, the console, and the editor as scripts see it. */
@NullMarked
package dev.jted.ui.script;

import org.jspecify.annotations.NullMarked;
