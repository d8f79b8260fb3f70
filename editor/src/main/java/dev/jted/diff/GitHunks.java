package dev.jted.diff;

import dev.jted.text.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The hunks that {@code git diff} shows by default. They are for people to read, and need not be
 * the fewest changed lines, which {@link Diff} finds.
 *
 * <p>They come from a Myers of our own, because java-diff-utils breaks ties otherwise than git
 * does. That moved hunks in 2% of the file modifications in jted's own history.
 */
public final class GitHunks {
  /** How many equal bytes before and after the differences are read. Git reads them all. */
  private static final int MARGIN = 256 * 1024;

  private GitHunks() {}

  public static List<Hunk> between(Text before, Text after) {
    Hunk middle = Diff.middle(before, after);
    if (middle.isAddition() && middle.isRemoval()) {
      return List.of();
    } else if (Diff.isTooLarge(middle, before, after)) {
      return List.of(middle);
    }
    long from = before.lineStart(middle.oldFrom()) - MARGIN;
    long to = before.lineStart(middle.oldTo()) + MARGIN;
    int first = from <= 0 ? 0 : before.lineOf(from) + 1;
    int end = to >= before.length() ? Diff.linesUpTo(before, before.length()) : before.lineOf(to);
    return between(
        LineAlignment.lines(before, first, end),
        LineAlignment.lines(after, first, end + middle.newTo() - middle.oldTo()),
        first);
  }

  /** The hunks between two lists of lines, which both start at line number {@code first}. */
  private static List<Hunk> between(List<String> before, List<String> after, int first) {
    Map<String, Integer> known = new HashMap<>();
    int[] oldIds = ids(before, known);
    int[] newIds = ids(after, known);
    Hunk middle =
        new Hunk(0, oldIds.length, 0, newIds.length).trimmed((x, y) -> oldIds[x] == newIds[y]);
    int[] oldKept = Candidates.of(oldIds, middle.oldFrom(), middle.oldTo(), newIds);
    int[] newKept = Candidates.of(newIds, middle.newFrom(), middle.newTo(), oldIds);
    var myers = new Myers(pick(oldIds, oldKept), pick(newIds, newKept));
    int[] removed = runs(before.size(), middle.oldFrom(), middle.oldTo(), oldKept, myers.removed);
    int[] added = runs(after.size(), middle.newFrom(), middle.newTo(), newKept, myers.added);
    Sliding.settle(before, removed, added);
    Sliding.settle(after, added, removed);

    var hunks = new ArrayList<Hunk>();
    for (int i = 0, x = first, y = first; i < removed.length; i++) {
      if (removed[i] + added[i] > 0) {
        hunks.add(new Hunk(x, x + removed[i], y, y + added[i]));
      }
      x += removed[i] + 1;
      y += added[i] + 1;
    }
    return hunks;
  }

  /** A number for each line, the same for equal ones. */
  private static int[] ids(List<String> lines, Map<String, Integer> known) {
    return lines.stream()
        .mapToInt(line -> known.computeIfAbsent(line, _ -> known.size()))
        .toArray();
  }

  private static int[] pick(int[] ids, int[] lines) {
    return IntStream.of(lines).map(line -> ids[line]).toArray();
  }

  /**
   * How many changed lines come before each unchanged line of one side, and before its end. Between
   * {@code from} and {@code to}, the unchanged ones are the candidates that found a match.
   */
  private static int[] runs(int count, int from, int to, int[] candidates, BitSet unmatched) {
    var changed = new BitSet();
    changed.set(from, to);
    for (int i = 0; i < candidates.length; i++) {
      changed.set(candidates[i], unmatched.get(i));
    }
    var runs = new int[count - changed.cardinality() + 1];
    for (int i = 0, line = 0; i < runs.length; line += runs[i++] + 1) {
      runs[i] = changed.nextClearBit(line) - line;
    }
    return runs;
  }
}
