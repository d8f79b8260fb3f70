/** The list of locations, which searches, builds and any other source of places fill. */
@NullMarked
package dev.jted.workspace.locations;

import org.jspecify.annotations.NullMarked;
