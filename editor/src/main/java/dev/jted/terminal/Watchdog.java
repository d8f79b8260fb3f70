package dev.jted.terminal;

import dev.jted.task.ProcessId;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;

/**
 * A shell that restores the terminal if the JVM dies without doing so. It sleeps on a pipe from us:
 * a line dismisses it, and the pipe's end without one is our death.
 *
 * <p>It is our child. As our parent it would be ahead of the shell's prompt for certain, but it
 * would stand between us and every signal, and be the one that {@code kill -9} hits. To be ahead
 * all the same, it asks Linux for a signal at the end of the thread that started it. That comes
 * before the JVM's memory is freed, and the pipe's end and the prompt only after.
 */
final class Watchdog {
  /** Opens the terminal, then leaves our job if it can, to outlive a signal to all of that. */
  private static final String DETACH =
      """
      trap '' HUP INT QUIT TERM TSTP TTOU
      PATH=/bin:/usr/bin:$PATH
      exec 1<>"$1"
      shift
      set -- /bin/sh -c "$@"
      setpriv --pdeathsig URG true && set -- setpriv --pdeathsig URG "$@"
      command -v setsid >&2 && set -- setsid "$@"
      exec "$@"
      """;

  /**
   * The signal only has to end the read. The codes go first, and by a builtin. The modes follow at
   * once under a program such as git, which leaves them as they are. If we led the job, or are gone
   * already, the user's shell comes next: most set modes of their own, which must then stay.
   */
  private static final String WATCH =
      """
      exec 3>&1
      raw=$(stty -g <&3)
      trap : URG
      read -r _ && exit
      printf %s "$2"
      if kill -s 0 -- -"$3" || ! kill -s 0 "$3"; then
        read -r _
        sleep 0.1
        [ "$(stty -g <&3)" = "$raw" ] || exit
      fi
      exec <&3
      """
          + UnixTty.RESTORE;

  private final CompletableFuture<Void> dismissal = new CompletableFuture<>();
  private final CompletableFuture<Void> ended = new CompletableFuture<>();

  /** To be made in raw mode, with what to write and the modes for {@code stty} to set. */
  Watchdog(ProcessId job, String device, String codes, String modes) {
    Thread.ofPlatform()
        .name("jted-watchdog")
        .daemon()
        .start(() -> run(job.toString(), device, codes, modes));
  }

  /** When this returns, the shell will do nothing. */
  void dismiss() {
    dismissal.complete(null);
    ended.join();
  }

  private void run(String pid, String device, String codes, String modes) {
    var shell =
        new ProcessBuilder(
                "/bin/sh", "-c", DETACH, "sh", device, WATCH, "watchdog", modes, codes, pid)
            .directory(new File("/"))
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    try (OutputStream pipe = shell.start().getOutputStream()) {
      dismissal.join();
      pipe.write('\n');
    } catch (IOException _) {
      // It could not be started, or has been ended. Every other way out restores the terminal.
    } finally {
      ended.complete(null);
    }
  }
}
