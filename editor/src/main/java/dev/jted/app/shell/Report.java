package dev.jted.app.shell;

import dev.jted.failure.Failures;
import dev.jted.text.Cells;
import java.io.PrintStream;
import java.time.Duration;
import java.util.Locale;
import java.util.function.LongSupplier;

/** Standard error: messages, and for a long run one line of progress that leaves no trace. */
final class Report {
  private static final long QUIET_NANOS = Duration.ofSeconds(1).toNanos();
  private static final long REDRAW_NANOS = Duration.ofMillis(200).toNanos();
  private static final String ERASE_LINE = "\r\033[K";

  private final PrintStream err;
  private final boolean showsProgress;
  private final LongSupplier nanoTime;
  private long nextDraw;
  private boolean drawn;
  private boolean failed;
  private String fileName = "";
  private int file;
  private int files;
  private long lines;

  Report(PrintStream err, boolean showsProgress, LongSupplier nanoTime) {
    this.err = err;
    this.showsProgress = showsProgress;
    this.nanoTime = nanoTime;
    this.nextDraw = nanoTime.getAsLong() + QUIET_NANOS;
  }

  void failure(String place, Throwable cause) {
    failure(place, Failures.cause(cause));
  }

  void failure(String place, String cause) {
    failed = true;
    warning(place, cause);
  }

  /** Leaves the status as it is. */
  void warning(String place, String text) {
    say(place + ": " + text);
  }

  void say(String line) {
    clearProgress();
    err.println(Cells.printable(line));
  }

  int status() {
    return failed ? 1 : 0;
  }

  /** A warning about the file that is being read. */
  void warningAboutFile(String text) {
    warning(fileName, text);
  }

  void nextFile(String name) {
    beginFile(name, file + 1, files);
  }

  void beginFile(String name, int number, int count) {
    fileName = name;
    file = number;
    files = count;
  }

  void lineDone() {
    lines++;
    if (showsProgress && nanoTime.getAsLong() - nextDraw >= 0) {
      nextDraw = nanoTime.getAsLong() + REDRAW_NANOS;
      drawn = true;
      err.printf(Locale.ROOT, "%sfile %,d of %,d, %,d lines", ERASE_LINE, file, files, lines);
      err.flush();
    }
  }

  void clearProgress() {
    if (drawn) {
      drawn = false;
      err.print(ERASE_LINE);
      err.flush();
    }
  }
}
