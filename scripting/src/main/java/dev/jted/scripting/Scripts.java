package dev.jted.scripting;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** The JavaScript engine, as far as the rest of the program needs to know of it. */
public final class Scripts {
  /** Room for thousands of nested JavaScript calls. */
  private static final long STACK_BYTES = 16L << 20;

  private static volatile boolean isWarm;

  private Scripts() {}

  /**
   * Loads the engine, so that the first script starts at once. Blocks the first time: call it on a
   * worker.
   */
  public static void warmUp() {
    if (isWarm) {
      return;
    }
    record Sample(long number, String text, @Nullable String previous, @Nullable String next)
        implements Line {}
    var lines = List.of(new Sample(0, "a_b", null, null)).iterator();
    try {
      // Stateless, so that its sandbox is kept for the first real script.
      Transform.of("[line.trim().replace(/_(\\w)/g, (m, c) => c + lineNumber)]", "warm-up")
          .run(new Origin(null, ""), lines, (_, _) -> isWarm = true);
    } catch (ScriptException | CancellationException ignored) {
      // Only a head start is lost: a real script reports its own failure.
    }
  }

  /** Starts a thread that may run scripts. */
  static Thread startThread(String name, Runnable work) {
    return Thread.ofPlatform().daemon().name(name).stackSize(STACK_BYTES).start(work);
  }
}
