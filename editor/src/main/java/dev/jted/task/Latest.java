package dev.jted.task;

import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A debounce: holds one delayed or background task, of which only the latest counts. Starting a
 * task cancels the one before, whose result never arrives. Unlike a wait, it does not block input.
 * For the owner thread only.
 */
public final class Latest implements Job {
  private final Tasks tasks;
  private @Nullable Job pending;
  private @Nullable Runnable queued;

  public Latest(Tasks tasks) {
    this.tasks = tasks;
  }

  /** Runs a task after a delay. A delay of 0 lasts until the next frame has been drawn. */
  public void after(long millis, Runnable task) {
    track(tasks.after(millis, () -> finish(task)));
  }

  /** Does work on a worker, and hands its result to the owner. A failure is reported. */
  public <T> void compute(Callable<T> work, Consumer<T> then) {
    compute(work, then, tasks::report);
  }

  public <T> void compute(Callable<T> work, Consumer<T> then, Consumer<Throwable> otherwise) {
    track(
        tasks.background(
            work,
            result -> finish(() -> then.accept(result)),
            failure -> finish(() -> otherwise.accept(failure))));
  }

  /**
   * Runs a task now if nothing is pending, or else afterwards, replacing any task that is already
   * queued. It throttles requests that come faster than the work can be done.
   */
  public void whenFree(Runnable task) {
    if (pending == null) {
      task.run();
    } else {
      queued = task;
    }
  }

  public boolean isPending() {
    return pending != null;
  }

  @Override
  public void cancel() {
    queued = null;
    track(null);
  }

  /** Adopts a job that was started elsewhere. It counts as pending until it is replaced. */
  public void track(@Nullable Job step) {
    Job before = pending;
    pending = null;
    if (before != null) {
      before.cancel();
    }
    pending = step;
  }

  private void finish(Runnable step) {
    pending = null;
    tasks.guarded(step);
    Runnable next = queued;
    if (pending == null && next != null) {
      queued = null;
      next.run();
    }
  }
}
