package dev.jted.task;

import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/**
 * The queue of the one thread that owns the editor's state. Any thread may {@link #execute} a task
 * on it; everything else here is for the owner. It sleeps while there is nothing to do.
 */
public final class Tasks implements Executor {
  /** A flood of tasks is cut into batches this long, so that frames are drawn in between. */
  private static final long BATCH_NANOS = TimeUnit.MILLISECONDS.toNanos(30);

  /** Timers that are due at the same time run in the order in which they were set. */
  private record Timer(long due, long serial, Runnable task) implements Comparable<Timer> {
    @Override
    public int compareTo(Timer other) {
      return due == other.due ? Long.compare(serial, other.serial) : Long.compare(due, other.due);
    }
  }

  private final BlockingQueue<Runnable> queue = new LinkedBlockingQueue<>();
  private final Queue<Timer> timers = new PriorityQueue<>();
  private final ExecutorService workers =
      Executors.newCachedThreadPool(Thread.ofPlatform().daemon().name("worker").factory());
  private final Consumer<Throwable> onFailure;
  private final LongSupplier nanoTime;
  private long timersSet;

  /**
   * A task that throws is reported to {@code onFailure}, on the owner, and the rest go on.
   *
   * @param nanoTime the clock of every timer, which a test may move by hand
   */
  public Tasks(Consumer<Throwable> onFailure, LongSupplier nanoTime) {
    this.onFailure = onFailure;
    this.nanoTime = nanoTime;
  }

  /** The time on the timers' clock, good only for measuring a duration. Any thread may ask. */
  public long millis() {
    return TimeUnit.NANOSECONDS.toMillis(nanoTime.getAsLong());
  }

  @Override
  public void execute(Runnable task) {
    queue.add(task);
  }

  /** Has the owner draw a frame. Any thread may call this. */
  public void wake() {
    execute(() -> {});
  }

  public Executor workers() {
    return workers;
  }

  /** Does work on another thread and hands its result to the owner. Cancelling interrupts it. */
  public <T> Job background(Callable<T> work, Consumer<T> then, Consumer<Throwable> otherwise) {
    var cancelled = new AtomicBoolean();
    Future<?> running =
        workers.submit(
            () -> {
              Runnable outcome = attempt(work, then, otherwise);
              execute(
                  () -> {
                    if (!cancelled.get()) {
                      outcome.run();
                    }
                  });
            });
    return () -> {
      cancelled.set(true);
      running.cancel(true);
    };
  }

  /** Like {@link #background}, but returns a future. Cancelling that interrupts the work. */
  public <T> CompletableFuture<T> future(Callable<T> work) {
    var result = new CompletableFuture<T>();
    Job job = background(work, result::complete, result::completeExceptionally);
    var _ =
        result.whenComplete(
            (_, _) -> {
              if (result.isCancelled()) {
                job.cancel();
              }
            });
    return result;
  }

  public Job after(long millis, Runnable task) {
    long due = nanoTime.getAsLong() + TimeUnit.MILLISECONDS.toNanos(millis);
    var timer = new Timer(due, timersSet++, task);
    timers.add(timer);
    return () -> timers.remove(timer);
  }

  /** Waits until there is a task, then runs it and those that have come meanwhile. */
  public void runBatch() {
    Runnable task = take();
    long end = System.nanoTime() + BATCH_NANOS;
    while (task != null) {
      guarded(task);
      task = System.nanoTime() < end ? queue.poll() : null;
    }
  }

  /** Runs a task now. Whatever it throws, out of memory included, is reported. */
  public void guarded(Runnable task) {
    try {
      task.run();
    } catch (RuntimeException | Error failure) {
      onFailure.accept(failure);
    }
  }

  void report(Throwable failure) {
    onFailure.accept(failure);
  }

  private Runnable take() {
    try {
      while (!timers.isEmpty()) {
        long wait = timers.element().due - nanoTime.getAsLong();
        Runnable task = wait > 0 ? queue.poll(wait, TimeUnit.NANOSECONDS) : timers.remove().task;
        if (task != null) {
          return task;
        }
      }
      return queue.take();
    } catch (InterruptedException e) {
      throw new IllegalStateException("The event loop was interrupted", e);
    }
  }

  private static <T> Runnable attempt(
      Callable<T> work, Consumer<T> then, Consumer<Throwable> otherwise) {
    try {
      T result = work.call();
      return () -> then.accept(result);
    } catch (Exception | Error failure) {
      return () -> otherwise.accept(failure);
    }
  }
}
