/**
 * The stack of components, waiting for other threads, and going to a place: what every topic builds
 * on.
 */
@NullMarked
package dev.jted.ui.core;

import org.jspecify.annotations.NullMarked;
