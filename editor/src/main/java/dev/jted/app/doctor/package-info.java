/**
 * {@code jted --doctor}: what a bug report needs, and what the user can mend. It changes nothing,
 * and starts neither a language server nor a script.
 */
@NullMarked
package dev.jted.app.doctor;

import org.jspecify.annotations.NullMarked;
