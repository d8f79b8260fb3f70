package dev.jted.scripting;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.function.BiConsumer;

/**
 * Runs a stateless program on all cores. One thread reads. A worker takes whatever lines are
 * waiting, never waiting for a batch to fill, so a slow pipe is not held up; it transforms them and
 * delivers them once the batch before has been delivered.
 *
 * <p>A worker's script sees only {@link DetachedLine}s, so whatever it does, it cannot reach the
 * input.
 */
final class Parallel<L extends Line> {
  static final int WORKERS = Math.min(8, Runtime.getRuntime().availableProcessors());

  private static final int BATCH_LINES = 512;
  private static final int LINE_WEIGHT = 128;

  /** Bounds the lines in flight by their length, so that memory is constant. */
  private static final int ROOM = 4 * WORKERS * BATCH_LINES * LINE_WEIGHT;

  private record Batch<L extends Line>(
      List<DetachedLine<L>> lines, CountDownLatch turn, CountDownLatch delivered) {}

  private final Run run;
  private final BiConsumer<L, List<String>> results;
  private final BlockingQueue<DetachedLine<L>> waiting = new LinkedBlockingQueue<>();
  private final Semaphore room = new Semaphore(ROOM);
  private CountDownLatch nextTurn = new CountDownLatch(0);

  Parallel(Run run, BiConsumer<L, List<String>> results) {
    this.run = run;
    this.results = results;
  }

  /** Returns once every line is delivered. The workers end with the run. */
  void transform(Program program, Origin origin, Iterator<L> lines) throws InterruptedException {
    for (int i = 0; i < WORKERS; i++) {
      run.fork(() -> run.with(program, function -> work(function.start(origin))));
    }
    try {
      while (lines.hasNext()) {
        var line = new DetachedLine<>(run.admit(lines.next()));
        room.acquire(weight(line));
        waiting.add(line);
        line.readNext();
      }
    } catch (RuntimeException unreadable) {
      awaitDeliveries();
      throw unreadable;
    }
    awaitDeliveries();
  }

  private void awaitDeliveries() throws InterruptedException {
    run.requireRunning();
    room.acquire(ROOM);
  }

  private void work(LineFunction.Started function) throws ScriptException, InterruptedException {
    while (true) {
      Batch<L> batch = take();
      var outputs = new ArrayList<List<String>>(batch.lines.size());
      try {
        for (Line line : batch.lines) {
          outputs.add(function.apply(line));
        }
      } catch (ScriptException | RuntimeException e) {
        // As on one thread, all lines before a failure come first, and so may an earlier failure.
        deliver(batch, outputs);
        throw e;
      }
      room.release(deliver(batch, outputs));
      batch.delivered.countDown();
    }
  }

  private synchronized Batch<L> take() throws InterruptedException {
    var lines = new ArrayList<DetachedLine<L>>();
    lines.add(waiting.take());
    waiting.drainTo(lines, BATCH_LINES - 1);
    var batch = new Batch<>(lines, nextTurn, new CountDownLatch(1));
    nextTurn = batch.delivered;
    return batch;
  }

  /** Returns the room that the delivered lines took. */
  private int deliver(Batch<L> batch, List<List<String>> outputs) throws InterruptedException {
    batch.turn.await();
    int weight = 0;
    for (int i = 0; i < outputs.size(); i++) {
      run.deliver(batch.lines.get(i).original(), outputs.get(i), results);
      weight += weight(batch.lines.get(i));
    }
    return weight;
  }

  private static int weight(Line line) {
    return LINE_WEIGHT + Math.min(line.text().length(), ROOM / WORKERS - LINE_WEIGHT);
  }
}
