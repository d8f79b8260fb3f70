/**
 * Saving, closing, reloading and recoveryOffers, with the questions that keep work from being lost.
 */
@NullMarked
package dev.jted.ui.files;

import org.jspecify.annotations.NullMarked;
