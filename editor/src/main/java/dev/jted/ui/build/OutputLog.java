package dev.jted.ui.build;

import java.util.ArrayList;
import java.util.List;

/** The last lines of a program's output, numbered from its first. Any thread may use it. */
final class OutputLog {
  static final int MOST_LINES = 10_000;

  private static final OutputLine BLANK = new OutputLine("", List.of());

  private final OutputLine[] ring = new OutputLine[MOST_LINES];
  private OutputLine unfinished = BLANK;
  private long finished;

  synchronized void add(OutputLine line) {
    ring[(int) (finished++ % MOST_LINES)] = line;
    unfinished = BLANK;
  }

  /** Shows a line that has not ended after the others, unless it is empty. */
  synchronized void endWith(OutputLine line) {
    unfinished = line;
  }

  /** The number of the first line that is still here. */
  synchronized long start() {
    return Math.max(0, finished - MOST_LINES);
  }

  synchronized long end() {
    return finished + (unfinished.text().isEmpty() ? 0 : 1);
  }

  /**
   * Up to {@code count} lines from before a number, or the first that are left if those are gone.
   */
  synchronized List<OutputLine> before(long number, int count) {
    long to = Math.min(end(), number > start() ? number : start() + count);
    var lines = new ArrayList<OutputLine>();
    for (long at = Math.max(start(), to - count); at < to; at++) {
      lines.add(at == finished ? unfinished : ring[(int) (at % MOST_LINES)]);
    }
    return lines;
  }
}
