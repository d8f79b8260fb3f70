/** The review of changes to several files, their application and their undoing. */
@NullMarked
package dev.jted.ui.review;

import org.jspecify.annotations.NullMarked;
