package dev.jted.task;

import java.util.concurrent.CancellationException;

/** How a blocking call ends when its thread is interrupted: with {@link CancellationException}. */
public final class Interrupts {
  private Interrupts() {}

  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }

  /** What to throw on catching {@link InterruptedException}. The thread stays interrupted. */
  public static CancellationException cancelled() {
    Thread.currentThread().interrupt();
    return new CancellationException();
  }

  /** Waits for a thread to end. An interrupt meanwhile is kept for later. */
  public static void join(Thread thread) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
