package dev.jted.task;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * One job, run by a thread on every core, which gives way to the screen. The first failure stops
 * the other threads.
 */
public final class ParallelJob implements AutoCloseable {
  private final List<Thread> threads = new ArrayList<>();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  private ParallelJob() {}

  @SuppressWarnings("ThreadPriorityCheck") // Only the speed of the echo depends on it.
  public static ParallelJob start(String name, Runnable job) {
    var running = new ParallelJob();
    for (int i = Runtime.getRuntime().availableProcessors(); i > 0; i--) {
      running.threads.add(
          Thread.ofPlatform()
              .daemon()
              .priority(Thread.MIN_PRIORITY)
              .name(name)
              .unstarted(() -> running.work(job)));
    }
    running.threads.forEach(Thread::start);
    return running;
  }

  /** Waits until the job is done, and throws what it threw. */
  public void await() {
    isDoneWithin(Duration.ofNanos(Long.MAX_VALUE));
  }

  public boolean isDoneWithin(Duration patience) {
    Interrupts.check();
    try {
      for (Thread thread : threads) {
        if (!thread.join(patience)) {
          return false;
        }
      }
    } catch (InterruptedException e) {
      throw Interrupts.cancelled();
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
    threads.forEach(Interrupts::join);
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
