/**
 * Work on other threads: the queue of the thread that owns the editor, jobs on every core, and
 * stopping them.
 */
@NullMarked
package dev.jted.task;

import org.jspecify.annotations.NullMarked;
