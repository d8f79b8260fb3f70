package dev.jted.scripting;

import java.util.Collections;
import java.util.concurrent.CancellationException;

/** The JavaScript engine, as far as the rest of the program needs to know of it. */
public final class Scripts {
  /** Room for about ten thousand nested JavaScript calls, as in a browser. */
  private static final long STACK_BYTES = 16L << 20;

  private Scripts() {}

  /** Loads the engine, so that the first script starts at once. Blocks: call it on a worker. */
  public static void warmUp() {
    try {
      Transform.of("/warm/.test('warm'); line", "warm-up")
          .run(new Origin(null, ""), Collections.<Line>emptyIterator(), (_, _) -> {});
    } catch (ScriptException | CancellationException ignored) {
      // Only a head start is lost: a real script reports its own failure.
    }
  }

  /** Starts a thread that may run scripts. */
  static Thread startThread(String name, Runnable work) {
    return Thread.ofPlatform().daemon().name(name).stackSize(STACK_BYTES).start(work);
  }
}
