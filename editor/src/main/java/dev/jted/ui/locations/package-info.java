/** The panel that shows the list of locations, and the commands that go through it. */
@NullMarked
package dev.jted.ui.locations;

import org.jspecify.annotations.NullMarked;
