/**
 * A JVM that waits, warmed up, and then does the work of one launcher. It takes on that process's
 * folder, variables, umask and standard streams, and refuses a launcher that differs in anything
 * else. The other halves of the exchange are the scripts {@code standby} and {@code hand-over.sh}.
 */
@NullMarked
package dev.jted.app.standby;

import org.jspecify.annotations.NullMarked;
