package dev.jted.scripting;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The life of one console context: its thread, its queue, and a watcher for as long as a job runs.
 * A session is lost when its script eats memory or will not stop. The thread is then abandoned, and
 * can no longer reach the host.
 */
final class Session {
  private static final Duration INTERRUPT_WAIT = Duration.ofMillis(100);
  private static final int INTERRUPT_TRIES = 15;
  private static final String RESET =
      "The console was reset: its variables, commands and hooks are gone";

  private final Host host;
  private final Executor owner;
  private final Consumer<Job<?>> successor;

  // Guarded by this.
  private final Deque<Job<?>> queued = new ArrayDeque<>();
  private final Deque<Job<?>> running = new ArrayDeque<>();
  private boolean lost;

  // Set by the script thread.
  private volatile @Nullable Repl repl;
  private volatile @Nullable MemoryGuard memory;

  Session(
      Host host,
      Executor owner,
      AtomicInteger callbackIds,
      @Nullable Path lib,
      Consumer<Job<?>> successor) {
    this.host = host;
    this.owner = owner;
    this.successor = successor;
    Scripts.startThread("console", () -> serve(callbackIds, lib));
  }

  /** Returns false if the session is lost. */
  synchronized boolean offer(Job<?> job) {
    if (!lost) {
      queued.add(job);
      notifyAll();
    }
    return !lost;
  }

  synchronized void stop() {
    running.forEach(Job::stop);
    queued.forEach(Job::stop);
    notifyAll();
  }

  void close() {
    abandon().forEach(Job::cancel);
    unstarted().forEach(Job::cancel);
  }

  private void serve(AtomicInteger callbackIds, @Nullable Path lib) {
    try {
      var started = new Repl(new Bridge(this), callbackIds, lib);
      repl = started;
      for (Job<?> job = next(); job != null; job = next()) {
        runWatched(job, started);
      }
      started.sandbox().close();
    } catch (OutOfMemoryError e) {
      reset(Faults.OUT_OF_MEMORY);
    } catch (RuntimeException | Error e) {
      String message = "The JavaScript engine failed: " + e;
      abandon().forEach(job -> job.fail(message));
      unstarted().forEach(job -> job.fail(message));
    }
  }

  private synchronized @Nullable Job<?> next() {
    while (queued.isEmpty() && !lost) {
      pause();
    }
    if (lost) {
      return null;
    }
    running.push(queued.remove());
    return running.peek();
  }

  private void runWatched(Job<?> job, Repl started) {
    var done = new CountDownLatch(1);
    var guard = new MemoryGuard(List.of(Thread.currentThread()));
    memory = guard;
    var watcher =
        CompletableFuture.runAsync(
            () -> watch(job, started.sandbox(), guard, done),
            Thread.ofPlatform().daemon().name("console-watch")::start);
    Runnable outcome = job.run(started);
    done.countDown();
    // An interrupt that is still on its way must not hit the next job.
    watcher.join();
    Thread.interrupted();
    finish(outcome);
  }

  private void finish(Runnable outcome) {
    synchronized (this) {
      if (lost) {
        return;
      }
      running.pop();
    }
    outcome.run();
  }

  private void watch(Job<?> job, Sandbox sandbox, MemoryGuard guard, CountDownLatch done) {
    try {
      int tries = 0;
      while (!done.await(MemoryGuard.PERIOD_MILLIS, MILLISECONDS) && !isLost()) {
        if (guard.isExceeded()) {
          reset(Faults.OUT_OF_MEMORY);
        } else if (job.isStopped()
            && !sandbox.interrupt(INTERRUPT_WAIT)
            && ++tries == INTERRUPT_TRIES) {
          reset(null);
        }
      }
    } catch (InterruptedException | OutOfMemoryError e) {
      reset(Faults.OUT_OF_MEMORY);
    }
  }

  /** Gives up the context. The running jobs fail for the given reason, or are cancelled. */
  private void reset(@Nullable String reason) {
    List<Job<?>> interrupted = abandon();
    if (reason == null) {
      owner.execute(() -> host.print(RESET + ", because the script would not stop."));
      interrupted.forEach(Job::cancel);
    } else {
      interrupted.forEach(job -> job.fail(reason + ". " + RESET));
    }
    unstarted().forEach(successor);
  }

  private synchronized List<Job<?>> abandon() {
    lost = true;
    notifyAll();
    Repl abandoned = repl;
    if (abandoned != null) {
      abandoned.sandbox().kill();
    }
    repl = null;
    return drain(running);
  }

  private synchronized List<Job<?>> unstarted() {
    return drain(queued);
  }

  private synchronized boolean isLost() {
    return lost;
  }

  /** Lets the running script hold more memory, for a line that it was given. */
  void grantFor(String line) {
    MemoryGuard guard = memory;
    if (guard != null) {
      guard.grantFor(line, 1);
    }
  }

  /**
   * On the script thread: has the owner call the host, and serves callbacks while it waits.
   *
   * @throws RuntimeException what the host threw
   */
  @Nullable Object ask(Function<Host, @Nullable Object> question) {
    var request = new Request(question);
    owner.execute(request);
    for (Job<?> job = awaitAnswer(request); job != null; job = awaitAnswer(request)) {
      Repl current = repl;
      finish(current == null ? job::cancel : job.run(current));
    }
    return request.answer();
  }

  /** Returns null once the request is answered, or else a job to serve first. */
  private synchronized @Nullable Job<?> awaitAnswer(Request request) {
    while (!request.answered) {
      // A call that has begun is seen through, so that no edit lands after the script has ended.
      if (lost || (!request.begun && request.isUnwanted())) {
        throw new CancellationException("The script was stopped");
      }
      for (Job<?> job : queued) {
        if (job.nests()) {
          queued.remove(job);
          running.push(job);
          return job;
        }
      }
      pause();
    }
    return null;
  }

  /** The engine interrupts this thread along with a script; our own flags say what to do. */
  @SuppressWarnings("WaitNotInLoop") // The loops are in the callers.
  private synchronized void pause() {
    try {
      wait();
    } catch (InterruptedException ignored) {
      // Every caller tests its condition again.
    }
  }

  private static List<Job<?>> drain(Deque<Job<?>> jobs) {
    var all = new ArrayList<>(jobs);
    jobs.clear();
    return all;
  }

  /** One call to the host, run by the owner. Its state is guarded by the session. */
  private final class Request implements Runnable {
    private final Function<Host, @Nullable Object> question;
    private final @Nullable Job<?> asker;
    private boolean begun;
    private boolean answered;
    private @Nullable Object value;
    private @Nullable RuntimeException failure = new IllegalStateException("The editor failed");

    Request(Function<Host, @Nullable Object> question) {
      this.question = question;
      synchronized (Session.this) {
        this.asker = running.peek();
      }
    }

    boolean isUnwanted() {
      return lost || asker == null || asker.isStopped();
    }

    @Override
    public void run() {
      synchronized (Session.this) {
        if (isUnwanted()) {
          return;
        }
        begun = true;
      }
      Optional<CompletionStage<?>> rest = Optional.empty();
      try {
        value = question.apply(host);
        rest = host.unfinished();
        failure = null;
      } catch (RuntimeException e) {
        failure = e;
      } finally {
        advance(rest.isEmpty());
      }
      rest.ifPresent(
          stage ->
              stage.whenComplete(
                  (_, cause) -> {
                    failure =
                        cause == null ? null : new IllegalStateException(cause.getMessage(), cause);
                    advance(true);
                  }));
    }

    /** The owner is done with the call. A script may be stopped while it waits for the rest. */
    private void advance(boolean isAnswered) {
      synchronized (Session.this) {
        begun = false;
        answered = isAnswered;
        Session.this.notifyAll();
      }
    }

    @Nullable Object answer() {
      if (failure != null) {
        throw failure;
      }
      return value;
    }
  }
}
