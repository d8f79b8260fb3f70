package dev.jted.diff;

import dev.jted.text.ChangeSet;
import dev.jted.text.Text;
import java.util.List;

/** Compares two texts by lines. Only what lies between their common start and end is read. */
public final class Diff {
  /** A differing middle with more bytes than this is reported as one hunk. */
  private static final long LARGEST = 8 * 1024 * 1024;

  private Diff() {}

  public static List<Hunk> hunks(Text before, Text after) {
    Hunk middle = middle(before, after);
    if (middle.isAddition() && middle.isRemoval()) {
      return List.of();
    } else if (middle.isAddition()
        || middle.isRemoval()
        || Math.max(middle.oldTo(), middle.newTo()) == middle.oldFrom() + 1
        || isTooLarge(middle, before, after)) {
      return List.of(middle);
    }
    return LineAlignment.split(middle, before, after);
  }

  /** The same for lists of lines, of any length. */
  public static List<Hunk> hunks(List<String> before, List<String> after) {
    return LineAlignment.split(new Hunk(0, before.size(), 0, after.size()), before, after)
        .orElseGet(
            () ->
                Anchors.stretchesBetween(before, after).stream()
                    .flatMap(stretch -> split(stretch, before, after).stream())
                    .toList());
  }

  private static List<Hunk> split(Hunk stretch, List<String> before, List<String> after) {
    return LineAlignment.split(
            stretch,
            before.subList(stretch.oldFrom(), stretch.oldTo()),
            after.subList(stretch.newFrom(), stretch.newTo()))
        .orElse(List.of(stretch));
  }

  /** Changes that turn one text into the other and leave the cursors in between alone. */
  public static ChangeSet changes(Text before, Text after) {
    return ChangeSet.of(
        hunks(before, after).stream()
            .map(hunk -> hunk.forward(before, after).trimmed(before))
            .toList());
  }

  /** The lines between the common start and the common end of two texts; none if they are equal. */
  static Hunk middle(Text before, Text after) {
    long prefix = before.commonPrefix(after);
    if (prefix == before.length() && prefix == after.length()) {
      return new Hunk(0, 0, 0, 0);
    }
    int first = before.lineOf(prefix);
    long start = before.lineStart(first);
    long suffix = before.commonSuffix(after, Math.min(before.length(), after.length()) - start);
    if (!isLineStart(before, before.length() - suffix)
        || !isLineStart(after, after.length() - suffix)) {
      suffix = before.length() - before.lineStart(before.lineOf(before.length() - suffix) + 1);
    }
    int oldTo = linesUpTo(before, before.length() - suffix);
    return new Hunk(first, oldTo, first, linesUpTo(after, after.length() - suffix));
  }

  static boolean isTooLarge(Hunk middle, Text before, Text after) {
    long end = Math.max(before.lineStart(middle.oldTo()), after.lineStart(middle.newTo()));
    return end - before.lineStart(middle.oldFrom()) > LARGEST;
  }

  static boolean isLineStart(Text text, long offset) {
    return offset == 0 || text.byteAt(offset - 1) == '\n';
  }

  /** How many lines lie wholly or partly before an offset. */
  static int linesUpTo(Text text, long end) {
    return text.lineOf(end) + (isLineStart(text, end) ? 0 : 1);
  }
}
