package dev.jted.diff;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Picks the lines of one side that git tries to match. A line that the other side lacks is left
 * out. So is a frequent one, such as a blank line, amid those: matching it would break a rewritten
 * passage into pieces.
 */
final class Candidates {
  /** How many lines on either side of a frequent one are looked at. */
  private static final int REACH = 100;

  private static final int ALWAYS_FREQUENT = 1024;

  /** The unmatched and the frequent lines that lie next to a line, up to the first ordinary one. */
  private record Neighbours(int unmatched, int frequent) {}

  /** How often the other side has each line. */
  private final int[] matches;

  private final int frequent;

  private Candidates(int[] matches, int lineCount) {
    this.matches = matches;
    // The square root of the number of lines, rounded up to a power of two.
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(lineCount);
    this.frequent = Math.min(ALWAYS_FREQUENT, 1 << Math.ceilDiv(bits, 2));
  }

  /** The indexes of the candidates between two lines of a side. Equal lines have equal ids. */
  static int[] of(int[] ids, int from, int to, int[] otherIds) {
    Map<Integer, Integer> counts = new HashMap<>();
    IntStream.of(otherIds).forEach(id -> counts.merge(id, 1, Integer::sum));
    int[] matches = IntStream.range(from, to).map(i -> counts.getOrDefault(ids[i], 0)).toArray();
    var candidates = new Candidates(matches, ids.length);
    return IntStream.range(from, to).filter(i -> candidates.includes(i - from)).toArray();
  }

  private boolean includes(int line) {
    if (matches[line] < frequent) {
      return matches[line] > 0;
    }
    Neighbours above = neighbours(line, -1);
    Neighbours below = neighbours(line, 1);
    return above.unmatched == 0
        || below.unmatched == 0
        || above.unmatched + below.unmatched <= 3 * (above.frequent + below.frequent + 2);
  }

  private Neighbours neighbours(int line, int direction) {
    int unmatched = 0;
    int count = 0;
    for (int at = line + direction;
        at >= 0
            && at < matches.length
            && count < REACH
            && (matches[at] == 0 || matches[at] >= frequent);
        at += direction) {
      unmatched += matches[at] == 0 ? 1 : 0;
      count++;
    }
    return new Neighbours(unmatched, count - unmatched);
  }
}
