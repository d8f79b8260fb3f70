package dev.jted.scripting;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A lasting JavaScript context with the editor's API, on a thread of its own. Requests run one at a
 * time, in order. Their futures complete on that thread, and fail with a {@link ScriptException} or
 * are cancelled by {@link #stop}. Once a future is complete, its script calls the host no more.
 */
public final class Console implements AutoCloseable {
  private final Host host;
  private final Executor owner;
  private final @Nullable Path lib;

  /** Shared by all sessions, so that a callback of a lost one is never taken for another. */
  private final AtomicInteger callbackIds = new AtomicInteger();

  private @Nullable Session session;
  private boolean closed;

  /** Starts nothing yet. Every call to the host runs through {@code owner}. */
  public Console(Host host, Executor owner) {
    this(host, owner, null);
  }

  /** With a file of the user's helpers, which need not exist. */
  public Console(Host host, Executor owner, @Nullable Path lib) {
    this.lib = lib;
    this.host = host;
    this.owner = owner;
  }

  /** Whether the source can be run as it is: no bracket, template or comment is open. */
  public static boolean isComplete(String source) {
    return Brackets.areClosed(source);
  }

  /** Gives the script's value in readable form, and an empty string for {@code undefined}. */
  public CompletableFuture<String> evaluate(String source, String name) {
    return submit(new Job<>(name, false, repl -> repl.evaluate(source, name)));
  }

  /** The same for a script that may be run again: its top-level names can be declared anew. */
  public CompletableFuture<String> load(String source, String name) {
    return evaluate(Redeclaration.allowedIn(source), name);
  }

  /**
   * Runs a function that a script gave to the host, on a buffer. The owner may ask from inside a
   * host call, and keep running its tasks until this is done: the waiting script serves it.
   */
  public CompletableFuture<Void> call(int callback, int buffer) {
    return submit(new Job<Void>("callback", true, repl -> repl.call(callback, buffer)));
  }

  /**
   * Runs a source as the body of a function, for as long as {@code another} says so on the owner's
   * thread. Like {@link #call}, it may be asked for from inside a host call.
   */
  public CompletableFuture<Void> repeat(String source, String name, BooleanSupplier another) {
    return submit(new Job<Void>(name, true, repl -> repl.repeat(source, name, another)));
  }

  /** The names that complete the identifier at the end of the text, without any path before it. */
  public CompletableFuture<List<String>> complete(String textBeforeCursor) {
    return submit(new Job<>("completion", false, repl -> repl.complete(textBeforeCursor)));
  }

  /**
   * Cancels what runs and what waits, without blocking. Variables survive, unless the script will
   * not unwind; then the console starts afresh and prints that it did.
   */
  public synchronized void stop() {
    if (session != null) {
      session.stop();
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (session != null) {
      session.close();
    }
  }

  private synchronized <T> CompletableFuture<T> submit(Job<T> job) {
    if (closed) {
      job.cancel();
    }
    while (!closed && (session == null || !session.offer(job))) {
      session = new Session(host, owner, callbackIds, lib, this::resubmit);
    }
    return job.future();
  }

  /** Takes over a job that a lost session never started. */
  private void resubmit(Job<?> job) {
    var _ = submit(job);
  }
}
