package dev.jted.diff;

import java.util.List;

/**
 * Moves each run of changed lines on one side of a diff to where git puts it. A run can slide down
 * while its first line equals the line after it, and up likewise, and the diff stays as true.
 */
final class Sliding {
  /** How many places above its lowest are scored for a run. */
  private static final int MOST_PLACES = 100;

  private final List<String> lines;
  private final int[] runs;
  private final int[] otherRuns;

  // The run at hand: its index, and its first line.
  private int index;
  private int start;

  private Sliding(List<String> lines, int[] runs, int[] otherRuns) {
    this.lines = lines;
    this.runs = runs;
    this.otherRuns = otherRuns;
  }

  /**
   * Rewrites {@code runs}: the number of changed lines before each unchanged line, and before the
   * end. The other side's run at the same index is part of the same hunk.
   */
  static void settle(List<String> lines, int[] runs, int[] otherRuns) {
    var sliding = new Sliding(lines, runs, otherRuns);
    for (; sliding.index < runs.length; sliding.start += runs[sliding.index++] + 1) {
      if (runs[sliding.index] > 0) {
        sliding.settleRun();
      }
    }
  }

  /** Joins the run with all that it can reach, and then picks its place. */
  private void settleRun() {
    int size;
    int highest;
    do {
      size = runs[index];
      while (slideUp()) {}
      highest = index;
      while (slideDown()) {}
    } while (size != runs[index]);
    for (int steps = stepsUp(index - highest); steps > 0; steps--) {
      slideUp();
    }
  }

  /** The lowest place that faces a change on the other side, or else the one that reads best. */
  private int stepsUp(int room) {
    for (int steps = 0; steps <= room; steps++) {
      if (otherRuns[index - steps] > 0) {
        return steps;
      }
    }
    int size = runs[index];
    int best = Math.min(room, Math.min(size + 1, MOST_PLACES));
    for (int steps = best - 1; steps >= 0; steps--) {
      best =
          IndentScore.of(lines, start - steps, size)
                  .isWorseThan(IndentScore.of(lines, start - best, size))
              ? best
              : steps;
    }
    return best;
  }

  private boolean slideUp() {
    int size = runs[index];
    if (index == 0 || !lines.get(start - 1).equals(lines.get(start + size - 1))) {
      return false;
    }
    runs[index--] = 0;
    start -= runs[index] + 1;
    runs[index] += size;
    return true;
  }

  private boolean slideDown() {
    int size = runs[index];
    if (index == runs.length - 1 || !lines.get(start).equals(lines.get(start + size))) {
      return false;
    }
    runs[index++] = 0;
    start++;
    runs[index] += size;
    return true;
  }
}
