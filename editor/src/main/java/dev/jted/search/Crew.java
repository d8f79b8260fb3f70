package dev.jted.search;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * One job, run by a thread on every core, which gives way to the screen. The first failure stops
 * the other threads.
 */
final class Crew implements AutoCloseable {
  private final List<Thread> threads = new ArrayList<>();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  private Crew() {}

  @SuppressWarnings("ThreadPriorityCheck") // Only the speed of the echo depends on it.
  static Crew start(String name, Runnable job) {
    var crew = new Crew();
    for (int i = Runtime.getRuntime().availableProcessors(); i > 0; i--) {
      crew.threads.add(
          Thread.ofPlatform()
              .daemon()
              .priority(Thread.MIN_PRIORITY)
              .name(name)
              .unstarted(() -> crew.work(job)));
    }
    crew.threads.forEach(Thread::start);
    return crew;
  }

  static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }

  /** What to throw on catching {@link InterruptedException}. The thread stays interrupted. */
  static CancellationException cancelled() {
    Thread.currentThread().interrupt();
    return new CancellationException();
  }

  /** Waits until the job is done, and throws what it threw. */
  void await() {
    isDoneWithin(Duration.ofNanos(Long.MAX_VALUE));
  }

  boolean isDoneWithin(Duration patience) {
    stopIfInterrupted();
    try {
      for (Thread thread : threads) {
        if (!thread.join(patience)) {
          return false;
        }
      }
    } catch (InterruptedException e) {
      throw cancelled();
    }
    return switch (failure.get()) {
      case RuntimeException exception -> throw exception;
      case Error error -> throw error;
      case null, default -> true;
    };
  }

  /** Stops the job, and waits so that none of it runs after this call. */
  @Override
  public void close() {
    threads.forEach(Thread::interrupt);
    threads.forEach(Crew::outwait);
  }

  /** Waits for a thread to end. An interrupt meanwhile is kept for later. */
  static void outwait(Thread thread) {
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

  private void work(Runnable job) {
    try {
      job.run();
    } catch (RuntimeException | Error e) {
      failure.compareAndSet(null, e);
      threads.forEach(Thread::interrupt);
    }
  }
}
