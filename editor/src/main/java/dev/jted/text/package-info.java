/**
 * The text model: an immutable rope, changes to it, selections in it, its history, and how it
 * measures on a screen. Positions are byte offsets and lines count from 0.
 */
@NullMarked
package dev.jted.text;

import org.jspecify.annotations.NullMarked;
