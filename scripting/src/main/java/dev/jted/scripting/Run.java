package dev.jted.scripting;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One run of a transform. The work happens on threads of its own while the caller watches for an
 * interrupt and for too much memory, so it can leave whatever the script is doing, and nothing has
 * to poll when no script runs.
 */
final class Run {
  /** A thread that is between two lines ends within this time, and its sandbox is saved. */
  private static final Duration GRACE = Duration.ofMillis(5);

  /** A thread that takes longer is stuck in a read or a built-in; it delivers nothing more. */
  private static final Duration PATIENCE = Duration.ofMillis(200);

  interface Work {
    void run() throws ScriptException, InterruptedException;
  }

  interface FunctionWork {
    void run(LineFunction function) throws ScriptException, InterruptedException;
  }

  private final String scriptName;
  private final CountDownLatch ended = new CountDownLatch(1);
  private final List<LineFunction> functions = new CopyOnWriteArrayList<>();

  /** Those that have a sandbox. Before that they are loading the engine, and are left in peace. */
  private final Set<Thread> threads = ConcurrentHashMap.newKeySet();

  private final MemoryGuard memory = new MemoryGuard(threads);
  private final Set<String> warned = ConcurrentHashMap.newKeySet();
  private volatile boolean over;
  private volatile long reading = -1;
  private @Nullable Throwable failure;

  Run(String scriptName) {
    this.scriptName = scriptName;
  }

  /** Does the work, until it ends or any thread of the run fails. */
  void supervise(Work work) throws ScriptException {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
    fork(
        () -> {
          work.run();
          end(null);
        });
    boolean interrupted = false;
    try {
      while (!ended.await(MemoryGuard.PERIOD_MILLIS, MILLISECONDS)) {
        if (memory.isExceeded()) {
          end(outOfMemory());
        }
      }
    } catch (InterruptedException e) {
      interrupted = true;
      end(new CancellationException());
    }
    if (stopThreads() || interrupted) {
      Thread.currentThread().interrupt();
    }
    rethrowFailure();
  }

  void fork(Work work) {
    Scripts.startThread(
        "transform",
        () -> {
          try {
            work.run();
          } catch (OutOfMemoryError e) {
            end(outOfMemory());
          } catch (ScriptException.Unchecked e) {
            end(e.failure);
          } catch (ScriptException | InterruptedException | RuntimeException | Error e) {
            end(e);
          }
        });
  }

  /** Lends the current thread a sandbox for the program, which ends with the run at the latest. */
  void with(Program program, FunctionWork work) throws ScriptException, InterruptedException {
    try (var function = new LineFunction(program, this)) {
      functions.add(function);
      threads.add(Thread.currentThread());
      requireRunning();
      work.run(function);
    }
  }

  <L extends Line> L admit(L line) {
    return admit(line, 1);
  }

  /** With a weight above 1, the script may hold that many times the usual memory for the line. */
  <L extends Line> L admit(L line, int weight) {
    requireRunning();
    memory.grantFor(line.text(), weight);
    reading = line.number();
    return line;
  }

  /** A whole text is in memory several times over: in Java and in the engine, before and after. */
  void grantForWhole(String text) {
    memory.grantFor(text, 2);
  }

  /** Passes a warning on, unless this run has given one of its kind. */
  void warnOnce(String kind, String text, Options options) {
    if (warned.add(kind)) {
      options.warnings.accept(text);
    }
  }

  <L extends Line, R> void deliver(L line, R result, BiConsumer<L, R> results) {
    requireRunning();
    results.accept(line, result);
  }

  void requireRunning() {
    if (over) {
      throw new CancellationException();
    }
  }

  private ScriptException outOfMemory() {
    return new ScriptException(Faults.OUT_OF_MEMORY, scriptName).atInputLine(reading);
  }

  /** The first ending counts: what follows is threads noticing it. */
  private synchronized void end(@Nullable Throwable cause) {
    if (!over) {
      over = true;
      failure = cause;
      ended.countDown();
    }
  }

  /** Returns whether this thread was interrupted meanwhile. */
  private boolean stopThreads() {
    threads.forEach(Thread::interrupt);
    try {
      if (!join(GRACE)) {
        functions.forEach(LineFunction::kill);
        join(PATIENCE);
      }
      return false;
    } catch (InterruptedException e) {
      functions.forEach(LineFunction::kill);
      return true;
    }
  }

  private boolean join(Duration limit) throws InterruptedException {
    long deadline = System.nanoTime() + limit.toNanos();
    for (Thread thread : threads) {
      if (!thread.join(Duration.ofNanos(deadline - System.nanoTime()))) {
        return false;
      }
    }
    return true;
  }

  private synchronized void rethrowFailure() throws ScriptException {
    switch (failure) {
      case null -> {}
      case ScriptException e -> throw e;
      case RuntimeException e -> throw e;
      case Error e -> throw e;
      default -> throw new CancellationException();
    }
  }
}
