package dev.jted.app.standby;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jted.terminal.Signals;
import dev.jted.terminal.Terminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;

/**
 * Warms this JVM up. An ordinary user cannot raise a priority again, so the work is done by a
 * thread that has a low one and ends.
 */
final class Preparation {
  /** Where Linux shares time out by session, only this counts against other programs. */
  private static final Path SESSION_NICENESS = Path.of("/proc/self/autogroup");

  /** Linux takes one change of that in a tenth of a second, from all processes together. */
  private static final Duration BETWEEN_TRIES = Duration.ofMillis(120);

  private static final int TRIES = 20;

  private Preparation() {}

  /** The work sees no variables but a home that does not exist. */
  @SuppressWarnings("ThreadPriorityCheck") // Only the speed of other programs depends on it.
  static void run(Callable<?> work, Path scratch, boolean givesWay) throws IOException {
    ProcessVariables.replace(List.of(("HOME=" + scratch.resolve("home")).getBytes(UTF_8)));
    // On this thread: the one that waits for child processes stays, with its maker's priority.
    Terminal.rehearse();
    boolean isLowered = givesWay && setSessionNiceness(19);
    var task = new FutureTask<>(work);
    Thread.ofPlatform()
        .name("warm-up")
        .priority(givesWay ? Thread.MIN_PRIORITY : Thread.NORM_PRIORITY)
        .start(task);
    try {
      task.get();
    } catch (InterruptedException | ExecutionException e) {
      throw new IOException("the warm-up failed: " + e.getCause(), e);
    }
    Thread.setDefaultUncaughtExceptionHandler(null);
    Signals.handle("WINCH", null);
    System.gc();
    if (Libc.has("malloc_trim")) {
      Libc.call("malloc_trim", 0);
    }
    if (isLowered && !setSessionNiceness(0)) {
      throw new IOException("its priority could not be restored");
    }
  }

  private static boolean setSessionNiceness(int niceness) {
    for (int tries = 0; tries < TRIES && Files.isWritable(SESSION_NICENESS); tries++) {
      try {
        Files.writeString(SESSION_NICENESS, String.valueOf(niceness));
        return true;
      } catch (IOException tooSoon) {
        LockSupport.parkNanos(BETWEEN_TRIES.toNanos());
      }
    }
    return false;
  }
}
