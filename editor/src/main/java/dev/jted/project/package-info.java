/** The files of a project, as git would list them, and globs that choose among them. */
@NullMarked
package dev.jted.project;

import org.jspecify.annotations.NullMarked;
