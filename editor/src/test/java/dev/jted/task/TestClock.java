package dev.jted.task;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** A clock for {@link Tasks} that keeps real time until it is stopped. Any thread may read it. */
public final class TestClock {
  private boolean isStopped;

  /** The time itself while stopped; before that, how far it is ahead of the system's clock. */
  private long nanos;

  public static TestClock stopped() {
    var clock = new TestClock();
    clock.stop();
    return clock;
  }

  public synchronized long nanoTime() {
    return isStopped ? nanos : System.nanoTime() + nanos;
  }

  /** From now on, time passes only when the test moves it. */
  public synchronized void stop() {
    nanos = nanoTime();
    isStopped = true;
  }

  /** Moves the time on, and runs nothing. */
  public synchronized void advance(long millis) {
    nanos += TimeUnit.MILLISECONDS.toNanos(millis);
  }

  /** Moves the time on, and turns the event loop until every timer that came due has run. */
  public void pass(long millis, Tasks tasks) {
    var hasPassed = new AtomicBoolean();
    tasks.after(millis, () -> hasPassed.set(true));
    advance(millis);
    while (!hasPassed.get()) {
      tasks.runBatch();
    }
  }
}
