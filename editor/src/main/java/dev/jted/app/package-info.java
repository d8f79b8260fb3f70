/** The command line, the event loop, and the wiring of everything else. */
@NullMarked
package dev.jted.app;

import org.jspecify.annotations.NullMarked;
