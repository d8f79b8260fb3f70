package dev.jted.uitests;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Waits for a condition. The limit only ends a test that has failed, so it is generous. */
final class Await {
  static final Duration LIMIT = Duration.ofSeconds(Long.getLong("jted.wait", 40));

  private Await() {}

  static void until(String what, BooleanSupplier condition) {
    until(LIMIT, condition, () -> "Gave up waiting for " + what);
  }

  static void until(Duration limit, BooleanSupplier condition, Supplier<String> failure) {
    long deadline = System.nanoTime() + limit.toNanos();
    for (int millis = 5; !condition.getAsBoolean(); millis = Math.min(100, millis + 5)) {
      if (System.nanoTime() > deadline) {
        throw new AssertionError(failure.get());
      }
      LockSupport.parkNanos(Duration.ofMillis(millis).toNanos());
    }
  }
}
