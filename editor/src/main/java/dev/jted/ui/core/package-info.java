/** What every topic builds on: the component stack, waiting for workers, and navigation. */
@NullMarked
package dev.jted.ui.core;

import org.jspecify.annotations.NullMarked;
