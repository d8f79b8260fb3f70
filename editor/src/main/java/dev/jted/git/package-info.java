/**
 * All that jted reads of git: a repository's branch, staged files, status and blame, its
 * configuration and index, and its ignore rules. No program that a repository names is ever run.
 */
@NullMarked
package dev.jted.git;

import org.jspecify.annotations.NullMarked;
