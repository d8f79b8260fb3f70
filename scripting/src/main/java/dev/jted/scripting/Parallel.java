package dev.jted.scripting;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs a stateless program on all cores. Each worker reads a batch of lines, transforms it, and
 * delivers the batches whose turn has come. So a line mostly stays on one core, which matters more
 * than anything else here. A batch takes only lines that are at hand, and holds up no slow pipe.
 */
final class Parallel<L extends Line, R> {
  static final int WORKERS = Math.min(8, Runtime.getRuntime().availableProcessors());

  /** Of two cores, the optimising compiler keeps one busy at first, if it is in use at all. */
  static final Duration HEAD_START =
      Duration.ofSeconds(WORKERS > 2 || hasOnlyTheQuickCompiler() ? 0 : 1);

  /** Lines that one thread handles alone: previews and small files never wait for a batch. */
  private static final int SEQUENTIAL_LINES = 4096;

  private static final int BATCH_LINES = 1024;
  private static final int BATCH_CHARS = 32 << 10;

  /** So many batches may be read and not yet delivered. */
  private static final int ROOM = 2 * WORKERS;

  /** What one worker does with a line or a record. */
  interface Step<L, R> {
    R apply(L line) throws ScriptException;
  }

  /** All that a worker's script sees of a line: even if the proof is wrong, not the input. */
  private record Detached(long number, String text, @Nullable Origin origin) implements Line {
    @Override
    public String previous() {
      throw new IllegalStateException("A stateless script asked for another line");
    }

    @Override
    public String next() {
      return previous();
    }
  }

  private final Run run;
  private final Iterator<L> lines;
  private final Function<LineFunction.Started, Step<L, R>> steps;
  private final BiConsumer<L, R> results;
  private final Queue<Batch> undelivered = new ConcurrentLinkedQueue<>();
  private final Semaphore room = new Semaphore(ROOM);
  private final Lock reading = new ReentrantLock();
  private final Lock delivering = new ReentrantLock();
  private boolean isAllRead;

  Parallel(
      Run run,
      Iterator<L> lines,
      Function<LineFunction.Started, Step<L, R>> steps,
      BiConsumer<L, R> results) {
    this.run = run;
    this.lines = lines;
    this.steps = steps;
    this.results = results;
  }

  static <L extends Line> Parallel<L, List<String>> ofLines(
      Run run, Iterator<L> lines, BiConsumer<L, List<String>> results) {
    // A stateless program does not ask which line is the last.
    return new Parallel<>(
        run,
        lines,
        function ->
            line ->
                function.apply(
                    new Detached(line.number(), line.text(), line.origin()), () -> false),
        results);
  }

  /** Answers true once, when enough lines and time have gone by to share the rest among cores. */
  static BooleanSupplier trigger(Duration headStart) {
    long handOver = System.nanoTime() + headStart.toNanos();
    var count = new long[1];
    return () ->
        WORKERS > 1 && ++count[0] % SEQUENTIAL_LINES == 0 && System.nanoTime() - handOver >= 0;
  }

  /** The calling thread is the first worker. Returns once every line is delivered. */
  void transform(Program program, Setup setup, LineFunction.Started first)
      throws ScriptException, InterruptedException {
    for (int i = 1; i < WORKERS; i++) {
      run.fork(() -> run.with(program, function -> work(function.start(setup))));
    }
    work(first);
    room.acquire(ROOM);
  }

  private void work(LineFunction.Started function) throws ScriptException, InterruptedException {
    Step<L, R> step = steps.apply(function);
    for (Batch batch = read(); batch != null; batch = read()) {
      batch.transform(step);
      // Whoever holds the lock looks again after letting go, so no batch is left behind.
      while (isFirstDone() && delivering.tryLock()) {
        if (isFirstDone()) {
          undelivered.remove().deliver();
          room.release();
        }
        // Not after a failure: nothing may follow that.
        delivering.unlock();
      }
    }
  }

  private static boolean hasOnlyTheQuickCompiler() {
    return System.getProperty("java.vm.info", "").contains("emulated-client");
  }

  private boolean isFirstDone() {
    Batch first = undelivered.peek();
    return first != null && first.isDone;
  }

  private @Nullable Batch read() throws InterruptedException {
    reading.lockInterruptibly();
    try {
      if (isAllRead) {
        return null;
      }
      room.acquire();
      var batch = new Batch();
      isAllRead = !batch.fill();
      undelivered.add(batch);
      return batch;
    } finally {
      reading.unlock();
    }
  }

  /** As on one thread, all lines before a failure are delivered, and so the first one counts. */
  private final class Batch {
    private final List<L> given = new ArrayList<>();
    private final List<R> outputs = new ArrayList<>();
    private Run.Work ending = () -> {};
    private volatile boolean isDone;

    /** Returns whether more lines may follow. */
    boolean fill() {
      try {
        for (long chars = 0; lines.hasNext(); ) {
          L line = run.admit(lines.next());
          given.add(line);
          chars += line.text().length();
          if (given.size() == BATCH_LINES || chars >= BATCH_CHARS || !line.isNextAtHand()) {
            return true;
          }
        }
      } catch (RuntimeException unreadable) {
        ending =
            () -> {
              throw unreadable;
            };
      }
      return false;
    }

    void transform(Step<L, R> step) {
      try {
        for (L line : given) {
          outputs.add(step.apply(line));
        }
      } catch (ScriptException | RuntimeException failure) {
        ending =
            () -> {
              throw failure;
            };
      }
      isDone = true;
    }

    void deliver() throws ScriptException, InterruptedException {
      for (int i = 0; i < outputs.size(); i++) {
        run.deliver(given.get(i), outputs.get(i), results);
      }
      ending.run();
    }
  }
}
