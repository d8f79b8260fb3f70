package dev.jted.terminal.screen;

import org.jspecify.annotations.Nullable;

/** The rows from top to bottom, both included, move up by a distance, or down if it is negative. */
record Scroll(int top, int bottom, int distance) {
  /** A scroll is worth its escape codes if it spares drawing this many rows. */
  static final int LEAST_GAIN = 2;

  /** The scroll that spares the most drawing, given a hash of each row before and after. */
  static @Nullable Scroll between(int[] before, int[] after) {
    int height = after.length;
    Scroll best = null;
    int bestGain = LEAST_GAIN - 1;
    for (int distance = 1 - height; distance < height; distance++) {
      // The run of rows with the greatest sum: +1 for a row put right, -1 for a row put wrong.
      int start = Math.max(0, -distance);
      int gain = 0;
      for (int y = start; y < Math.min(height, height - distance); y++) {
        gain += (after[y] == before[y + distance] ? 1 : 0) - (after[y] == before[y] ? 1 : 0);
        if (gain <= 0) {
          gain = 0;
          start = y + 1;
        } else if (gain > bestGain) {
          var scroll =
              new Scroll(start + Math.min(0, distance), y + Math.max(0, distance), distance);
          int net = gain - scroll.goodRowsBlanked(before, after);
          if (net > bestGain) {
            best = scroll;
            bestGain = net;
          }
        }
      }
    }
    return best;
  }

  /** The first of the rows that the scroll leaves blank. */
  int firstBlank() {
    return distance > 0 ? bottom + 1 - distance : top;
  }

  int blanks() {
    return Math.abs(distance);
  }

  private int goodRowsBlanked(int[] before, int[] after) {
    int count = 0;
    for (int y = firstBlank(); y < firstBlank() + blanks(); y++) {
      count += before[y] == after[y] ? 1 : 0;
    }
    return count;
  }
}
