package dev.jted.terminal;

import dev.jted.terminal.input.BurstDetector;
import dev.jted.terminal.input.Input;
import dev.jted.terminal.input.InputDecoder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the device on a thread of its own, and keeps what arrives until someone listens. */
final class InputReader implements Runnable {
  private static final int READ_SIZE = 16 * 1024;

  private final Tty tty;
  private final List<Input> early = new ArrayList<>();
  private final CountDownLatch answered = new CountDownLatch(1);
  private @Nullable Consumer<Input> listener;
  private volatile @Nullable Consumer<byte[]> watcher;
  private volatile boolean closed;
  private volatile boolean isShown;
  private boolean hungUp;

  InputReader(Tty tty) {
    this.tty = tty;
  }

  void start() {
    Thread.ofPlatform().name("jted-input").daemon().start(this);
  }

  @Override
  public void run() {
    var bursts = new BurstDetector(this::deliver);
    var decoder = new InputDecoder(bursts::character, bursts::other, answered::countDown);
    var buffer = new byte[READ_SIZE];
    try {
      for (int count; !closed && (count = tty.read(buffer)) >= 0; ) {
        Consumer<byte[]> watching = watcher;
        if (watching != null) {
          watching.accept(Arrays.copyOf(buffer, count));
        }
        bursts.beginRead(!isShown);
        decoder.feed(buffer, 0, count);
        if (bursts.isHolding() && !tty.await(bursts.patienceMillis())) {
          bursts.settle();
        }
        int patience = decoder.patienceMillis();
        if (patience > 0 && !tty.await(patience)) {
          decoder.settle();
        }
      }
    } catch (IOException _) {
      // A terminal that has gone gives an error on some systems and an end on others.
    } finally {
      bursts.settle();
      decoder.settle();
      hangUp();
    }
  }

  /** Whether the user sees a frame. What is read until they do was typed ahead. */
  void shown(boolean isShown) {
    this.isShown = isShown;
  }

  void watchBytes(@Nullable Consumer<byte[]> newWatcher) {
    watcher = newWatcher;
  }

  synchronized void listen(Consumer<Input> newListener) {
    listener = newListener;
    for (Input input : early) {
      newListener.accept(input);
    }
    early.clear();
  }

  synchronized void deliver(Input input) {
    if (closed) {
      return;
    }
    if (listener == null) {
      early.add(input);
    } else {
      listener.accept(input);
    }
  }

  /** Tells of the terminal's end, once. */
  synchronized void hangUp() {
    answered.countDown();
    if (!hungUp) {
      hungUp = true;
      deliver(new Input.Closed(Input.Closed.SIGHUP));
    }
  }

  /** Waits until the terminal has answered its last question, at most until a {@code nanoTime}. */
  void awaitAnswers(long deadline) {
    try {
      var _ = answered.await(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  void close() {
    closed = true;
    try {
      tty.stopReading();
    } catch (IOException _) {
      // The device has gone, and its reader with it.
    }
  }
}
