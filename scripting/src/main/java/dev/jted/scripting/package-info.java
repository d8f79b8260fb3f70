/**
 * JavaScript for an editor that it knows nothing about: a {@link dev.jted.scripting.Transform} maps
 * lines to lines, and a {@link dev.jted.scripting.Console} drives a {@link
 * dev.jted.scripting.Host}. Scripts run on threads of their own, reach nothing else, and can always
 * be stopped. GraalJS is not loaded until a script is checked or run.
 */
@NullMarked
package dev.jted.scripting;

import org.jspecify.annotations.NullMarked;
