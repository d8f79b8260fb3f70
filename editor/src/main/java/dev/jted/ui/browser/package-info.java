/** The file browser. */
@NullMarked
package dev.jted.ui.browser;

import org.jspecify.annotations.NullMarked;
