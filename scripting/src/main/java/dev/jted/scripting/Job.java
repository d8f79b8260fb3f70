package dev.jted.scripting;

import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** One request to a console. */
final class Job<T> {
  interface Work<T> {
    @Nullable T run(Repl repl) throws ScriptException;
  }

  private final String name;
  private final boolean nests;
  private final Work<T> work;
  private final CompletableFuture<T> future = new CompletableFuture<>();
  private volatile boolean stopped;

  Job(String name, boolean nests, Work<T> work) {
    this.name = name;
    this.nests = nests;
    this.work = work;
  }

  /** Whether it may run while another job waits for the host. */
  boolean nests() {
    return nests;
  }

  CompletableFuture<T> future() {
    return future;
  }

  /** Does the work, and returns the step that announces its outcome. */
  Runnable run(Repl repl) {
    try {
      if (stopped) {
        return this::cancel;
      }
      T value = work.run(repl);
      return stopped ? this::cancel : () -> future.complete(value);
    } catch (ScriptException | RuntimeException e) {
      return stopped ? this::cancel : () -> future.completeExceptionally(e);
    }
  }

  /** From now on the job can only end as cancelled. */
  void stop() {
    stopped = true;
  }

  boolean isStopped() {
    return stopped;
  }

  void cancel() {
    future.cancel(false);
  }

  void fail(String message) {
    future.completeExceptionally(new ScriptException(message, name));
  }
}
