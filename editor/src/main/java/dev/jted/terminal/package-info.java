/**
 * The tty: raw mode, signals, and the {@link dev.jted.terminal.Terminal} that joins input and the
 * screen to it. No JLine type leaves this package.
 */
@NullMarked
package dev.jted.terminal;

import org.jspecify.annotations.NullMarked;
