/**
 * Work on other threads: the queue of the thread that owns the editor, jobs on every core, and
 * stopping them. Also the ids by which other processes are stopped.
 */
@NullMarked
package dev.jted.task;

import org.jspecify.annotations.NullMarked;
