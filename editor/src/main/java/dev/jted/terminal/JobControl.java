package dev.jted.terminal;

import dev.jted.terminal.input.Input;
import java.io.IOException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** The process as a shell's job: the signals that end, stop, continue and resize it. */
final class JobControl {
  /** A start that hangs is one that gets killed, so the watchdog waits no longer than this. */
  private static final long SLOW_START_MILLIS = 500;

  private final CountDownLatch started = new CountDownLatch(1);
  private final ShellJob job;
  private final Tty tty;
  private final Modes modes;
  private final InputReader reader;

  JobControl(ShellJob job, Tty tty, Modes modes, InputReader reader) {
    this.job = job;
    this.tty = tty;
    this.modes = modes;
    this.reader = reader;
  }

  /** Sees to the signals that cannot be handled, once the first frame is out of the way. */
  void watchForDeath() {
    Thread.ofPlatform().name("jted-first-frame").daemon().start(this::startWatchdog);
  }

  /** Setting up handlers takes a while, so it is done aside, and the size is checked afterwards. */
  void watchSignals(Input.Resized known) {
    started.countDown();
    tty.onResize(this::reportSize);
    Thread.ofPlatform().name("jted-signals").daemon().start(() -> installHandlers(known));
  }

  /** Returns when the shell continues the job, or at once where nothing could continue it. */
  void suspend() {
    modes.leave();
    try {
      if (Signals.handle("TSTP", null)) {
        job.stop();
      }
    } catch (IOException _) {
      // Not stopped: all there is to do is to carry on.
    } finally {
      Signals.handle("TSTP", this::suspend);
      modes.resume();
    }
  }

  /** Meanwhile Ctrl+C is for the other program alone, and Ctrl+Z stops both. */
  <T> T handOver(Terminal.TerminalWork<T> work) throws IOException {
    tty.pauseReading();
    Signals.handle("INT", () -> {});
    Signals.handle("TSTP", null);
    Signals.handle("CONT", null);
    modes.leave();
    try {
      return work.run();
    } finally {
      modes.resume();
      closeOn("INT", Input.Closed.SIGINT);
      Signals.handle("TSTP", this::suspend);
      Signals.handle("CONT", modes::resume);
      tty.resumeReading();
    }
  }

  /** Lets Ctrl+C end the program again. A second hang-up must still not cut its last work short. */
  void release() {
    Signals.handle("INT", null);
  }

  private void startWatchdog() {
    try {
      var _ = started.await(SLOW_START_MILLIS, TimeUnit.MILLISECONDS);
      modes.leaveAtDeath();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void installHandlers(Input.Resized known) {
    closeOn("TERM", Input.Closed.SIGTERM);
    closeOn("HUP", Input.Closed.SIGHUP);
    closeOn("INT", Input.Closed.SIGINT);
    Signals.handle("TSTP", this::suspend);
    Signals.handle("CONT", modes::resume);
    Signals.handle("WINCH", this::reportSize);
    reportSizeUnless(known);
  }

  private void closeOn(String name, int number) {
    Signals.handle(name, () -> reader.deliver(new Input.Closed(number)));
  }

  /** Even an unchanged size is told: the window may have shrunk and lost cells meanwhile. */
  private void reportSize() {
    reportSizeUnless(new Input.Resized(0, 0));
  }

  /** One at a time, so that the last size told is the last one measured. */
  private synchronized void reportSizeUnless(Input.Resized known) {
    try {
      Input.Resized size = tty.size();
      if (size.columns() != known.columns() || size.rows() != known.rows()) {
        reader.deliver(size);
      }
    } catch (IOException _) {
      // The old size stands. If the terminal has gone, its reader says so.
    }
  }
}
