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
    long prefix = before.commonPrefix(after);
    if (prefix == before.length() && prefix == after.length()) {
      return List.of();
    }
    int first = before.lineOf(prefix);
    long start = before.lineStart(first);
    long suffix = before.commonSuffix(after, Math.min(before.length(), after.length()) - start);
    if (!isLineStart(before, before.length() - suffix)
        || !isLineStart(after, after.length() - suffix)) {
      suffix = before.length() - before.lineStart(before.lineOf(before.length() - suffix) + 1);
    }
    long oldEnd = before.length() - suffix;
    long newEnd = after.length() - suffix;
    var middle = new Hunk(first, linesUpTo(before, oldEnd), first, linesUpTo(after, newEnd));
    if (Math.min(middle.oldTo(), middle.newTo()) <= first
        || Math.max(middle.oldTo(), middle.newTo()) == first + 1
        || Math.max(oldEnd, newEnd) - start > LARGEST) {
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

  static boolean isLineStart(Text text, long offset) {
    return offset == 0 || text.byteAt(offset - 1) == '\n';
  }

  /** How many lines lie wholly or partly before an offset. */
  static int linesUpTo(Text text, long end) {
    return text.lineOf(end) + (isLineStart(text, end) ? 0 : 1);
  }
}
