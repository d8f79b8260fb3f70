package dev.jted.terminal;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;

/**
 * A shell that restores the terminal if the JVM dies without doing so. It sleeps on a pipe from us:
 * a line dismisses it, and the pipe's end without one is our death.
 *
 * <p>It is our child. As our parent it would be ahead of the shell's prompt for certain, but it
 * would stand between us and every signal, and be the one that {@code kill -9} hits.
 */
final class Watchdog {
  /** Opens the terminal, then leaves our job if it can, to outlive a signal to all of that. */
  private static final String DETACH =
      """
      trap '' HUP INT QUIT TERM TSTP TTOU
      PATH=/bin:/usr/bin:$PATH
      exec 1<>/dev/tty
      ! command -v setsid >/dev/null || exec setsid /bin/sh -c "$@"
      exec /bin/sh -c "$@"
      """;

  /**
   * The codes go first and by a builtin, to be ahead of the prompt. A shell that has set its own
   * modes by then keeps them.
   */
  private static final String WATCH =
      """
      exec 3>&1
      raw=$(stty -g <&3)
      read -r _ && exit
      printf %s "$1"
      [ "$(stty -g <&3)" != "$raw" ] || exec stty "$2" <&3
      """;

  private final Process shell;

  private Watchdog(Process shell) {
    this.shell = shell;
  }

  /** To be called in raw mode, with what to write and the modes for {@code stty} to set. */
  static Watchdog start(String codes, String modes) throws IOException {
    return new Watchdog(
        new ProcessBuilder("/bin/sh", "-c", DETACH, "sh", WATCH, "watchdog", codes, modes)
            .directory(new File("/"))
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start());
  }

  void dismiss() {
    try (OutputStream pipe = shell.getOutputStream()) {
      pipe.write('\n');
    } catch (IOException _) {
      // Somebody has ended it already.
    }
  }
}
