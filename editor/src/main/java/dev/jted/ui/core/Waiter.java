package dev.jted.ui.core;

import dev.jted.failure.Refusal;
import dev.jted.task.Job;
import dev.jted.task.Tasks;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets a command wait for another thread as if it made a plain call.
 *
 * <p>Meanwhile the event loop goes on turning in here, so the screen is drawn and scripts are
 * served, but keys and anything else that could change a buffer queue up until the command is over.
 * Typing ahead therefore means what it would have meant on a faster machine. Escape stops the wait.
 */
public final class Waiter implements Executor {
  /** Shorter waits draw nothing, and longer ones draw this often. */
  private static final long FRAME_MILLIS = 100;

  /** An Escape typed ahead is meant for what comes next, unless the wait outlasts this. */
  private static final long GRACE_MILLIS = 400;

  /** Work that may fail with one kind of checked exception. */
  @FunctionalInterface
  public interface Work<T, E extends Exception> {
    T run() throws E;
  }

  private record Wait(
      CompletableFuture<?> result, Supplier<String> label, @Nullable Runnable stop, long start) {}

  private record Deferred(Runnable task, boolean isInput) {}

  private final Tasks tasks;
  private final Runnable redraw;
  private final Deque<Wait> waits = new ArrayDeque<>();
  private final Deque<Deferred> deferred = new ArrayDeque<>();
  private Job ticking = Job.NONE;
  private @Nullable CompletableFuture<?> unfinished;

  public Waiter(Tasks tasks, Runnable redraw) {
    this.tasks = tasks;
    this.redraw = redraw;
  }

  /** Runs a task now, or if a command is waiting, once it is over. For the owner thread only. */
  @Override
  public void execute(Runnable task) {
    runOrDefer(new Deferred(task, false));
  }

  /** Like {@link #execute}, for input. Queued input is dropped if the user stops the wait. */
  public void input(Runnable handling) {
    runOrDefer(new Deferred(handling, true));
  }

  /** Whether input that comes now is queued behind a wait. */
  public boolean isBusy() {
    return !waits.isEmpty() || !deferred.isEmpty();
  }

  /**
   * Marks the running command as asynchronous, and returns the executor for its later steps. The
   * user does not wait for those steps, so they are deferred while another command waits. A script
   * does wait for them: they then run at once, and are cancelled if it is stopped.
   */
  public Executor continueUntil(CompletableFuture<?> completion) {
    Wait script = waits.peek();
    if (script == null) {
      return task -> tasks.execute(() -> execute(task));
    }
    unfinished = completion;
    var _ = script.result.whenCompleteAsync((_, _) -> completion.cancel(false), tasks);
    return tasks;
  }

  /** Whether a command that runs now was called by a script, since no key gets through a wait. */
  public boolean isInScript() {
    return !waits.isEmpty();
  }

  /** Takes the completion of the asynchronous command that a script has just called, if any. */
  public Optional<CompletionStage<?>> takeUnfinished() {
    Optional<CompletionStage<?>> taken = Optional.ofNullable(unfinished);
    unfinished = null;
    return taken;
  }

  /** What is being waited for, if anything. */
  public Optional<String> label() {
    Wait wait = waits.peek();
    return wait == null
        ? Optional.empty()
        : Optional.of(wait.label.get() + "…" + (wait.stop == null ? "" : "  Escape stops it."));
  }

  /**
   * Stops each wait that can be stopped and does not end by itself very soon. The outer ones count
   * too: a long script may be in the middle of one short search after another.
   */
  public void interrupt() {
    for (Wait wait : waits) {
      Runnable stop = wait.stop;
      if (stop != null) {
        tasks.after(
            Math.max(0, wait.start + GRACE_MILLIS - tasks.millis()),
            () -> {
              if (waits.contains(wait)) {
                deferred.removeIf(Deferred::isInput);
                stop.run();
              }
            });
      }
    }
  }

  /** Does work on another thread. Escape interrupts it and throws {@link CancellationException}. */
  public <T, E extends Exception> T run(String label, Work<T, E> work) throws E {
    return run(() -> label, work);
  }

  /** Like {@link #run(String, Work)}, with a label that changes as the work goes on. */
  public <T, E extends Exception> T run(Supplier<String> label, Work<T, E> work) throws E {
    return this.<T, E>await(label, tasks.future(work::run));
  }

  /**
   * Like {@link #run(String, Work)}, but a failure is refused as "Cannot {@code action}: cause."
   */
  public <T> T runOrRefuse(String label, String action, Work<T, IOException> work) {
    try {
      return run(label, work);
    } catch (IOException e) {
      throw Refusal.cannot(action, e);
    }
  }

  /** Does work on another thread that Escape cannot stop, since it must not be left half done. */
  public <T, E extends Exception> T runToEnd(String label, Work<T, E> work) throws E {
    return this.<T, E>await(() -> label, tasks.future(work::run), null);
  }

  /** Waits for a future that Escape cancels, so nobody else may depend on it. */
  public <T, E extends Exception> T await(Supplier<String> label, CompletableFuture<T> result)
      throws E {
    return this.<T, E>await(label, result, () -> result.cancel(false));
  }

  /** Waits for a result, and throws what it failed with. {@code stop} must make it complete. */
  @SuppressWarnings("unchecked") // The caller knows which checked exception the work can throw.
  public <T, E extends Exception> T await(
      Supplier<String> label, CompletableFuture<T> result, @Nullable Runnable stop) throws E {
    if (!result.isDone()) {
      turnUntil(new Wait(result, label, stop, tasks.millis()));
    }
    try {
      return result.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (E) Objects.requireNonNullElse(e.getCause(), e);
    }
  }

  private void turnUntil(Wait wait) {
    CompletableFuture<?> result = wait.result;
    var _ = result.whenComplete((_, _) -> tasks.wake());
    if (waits.isEmpty()) {
      tick();
    }
    waits.push(wait);
    try {
      while (!result.isDone()) {
        tasks.runBatch();
      }
    } finally {
      waits.pop();
      if (waits.isEmpty()) {
        ticking.cancel();
        tasks.execute(this::catchUp);
      }
    }
  }

  private void tick() {
    ticking =
        tasks.after(
            FRAME_MILLIS,
            () -> {
              tick();
              redraw.run();
            });
  }

  private void runOrDefer(Deferred item) {
    if (isBusy()) {
      deferred.add(item);
    } else {
      item.task.run();
    }
  }

  private void catchUp() {
    while (waits.isEmpty() && !deferred.isEmpty()) {
      tasks.guarded(deferred.remove().task);
    }
  }
}
