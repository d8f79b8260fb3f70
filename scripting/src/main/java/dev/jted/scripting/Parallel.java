package dev.jted.scripting;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs a stateless program on all cores. Each worker reads a batch of lines, transforms it, and
 * delivers the batches whose turn has come. So a line mostly stays on one core, which matters more
 * than anything else here. A batch takes only lines that are at hand, and holds up no slow pipe.
 */
final class Parallel<L extends Line> {
  static final int WORKERS = Math.min(8, Runtime.getRuntime().availableProcessors());

  private static final int BATCH_LINES = 1024;
  private static final int BATCH_CHARS = 32 << 10;

  /** So many batches may be read and not yet delivered. */
  private static final int ROOM = 2 * WORKERS;

  /** All that a worker's script sees of a line: even if the proof is wrong, not the input. */
  private record Detached<L extends Line>(L original, long number, String text) implements Line {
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
  private final BiConsumer<L, List<String>> results;
  private final Queue<Batch> undelivered = new ConcurrentLinkedQueue<>();
  private final Semaphore room = new Semaphore(ROOM);
  private final Lock reading = new ReentrantLock();
  private final Lock delivering = new ReentrantLock();
  private boolean isAllRead;

  Parallel(Run run, Iterator<L> lines, BiConsumer<L, List<String>> results) {
    this.run = run;
    this.lines = lines;
    this.results = results;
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
    for (Batch batch = read(); batch != null; batch = read()) {
      batch.transform(function);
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
    private final List<Detached<L>> given = new ArrayList<>();
    private final List<List<String>> outputs = new ArrayList<>();
    private Run.Work ending = () -> {};
    private volatile boolean isDone;

    /** Returns whether more lines may follow. */
    boolean fill() {
      try {
        for (long chars = 0; lines.hasNext(); ) {
          L line = run.admit(lines.next());
          given.add(new Detached<>(line, line.number(), line.text()));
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

    void transform(LineFunction.Started function) {
      try {
        for (Line line : given) {
          // A stateless program does not ask which line is the last.
          outputs.add(function.apply(line, () -> false));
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
        run.deliver(given.get(i).original, outputs.get(i), results);
      }
      ending.run();
    }
  }
}
