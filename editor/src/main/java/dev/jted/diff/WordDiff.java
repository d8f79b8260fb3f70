package dev.jted.diff;

import dev.jted.text.Change;
import dev.jted.text.ChangeSet;
import dev.jted.text.Range;
import dev.jted.text.Text;
import dev.jted.text.Utf8;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The smallest changes between two texts that a person would call that: words are lined up,
 * whatever the blanks between them. So a cursor stays with its word when a formatter lays a whole
 * file out anew.
 */
public final class WordDiff {
  /** A word, or one other character that is not blank. */
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_]+|\\S");

  /** The words of a span: where each lies, and all of them one to a line, for {@link Diff}. */
  private record WordList(List<Range> spans, Text lines) {
    static WordList of(Text text, long from, long to) {
      String string = text.string(from, to);
      var spans = new ArrayList<Range>();
      var lines = new StringBuilder();
      long offset = from;
      int index = 0;
      for (Matcher word = WORD.matcher(string); word.find(); index = word.end()) {
        long start = offset + word.start() - index;
        offset = start + Utf8.length(string, word.start(), word.end());
        spans.add(new Range(start, offset));
        lines.append(string, word.start(), word.end()).append('\n');
      }
      return new WordList(spans, Text.of(lines.toString()));
    }
  }

  private final Text before;
  private final Text after;
  private final List<Change> changes = new ArrayList<>();
  private long oldReached;
  private long newReached;

  private WordDiff(Text before, Text after, long start) {
    this.before = before;
    this.after = after;
    this.oldReached = start;
    this.newReached = start;
  }

  public static ChangeSet changes(Text before, Text after) {
    Change whole = new Change(0, before.length(), after).trimmed(before);
    long from = before.lineStart(before.lineOf(whole.from()));
    long oldEnd = before.lineEnd(before.lineOf(whole.to()));
    long newEnd = oldEnd + whole.growth();
    WordList old = WordList.of(before, from, oldEnd);
    WordList fresh = WordList.of(after, from, newEnd);
    var diff = new WordDiff(before, after, from);
    var hunks = new ArrayList<>(Diff.hunks(old.lines, fresh.lines));
    hunks.add(new Hunk(old.spans.size(), old.spans.size(), fresh.spans.size(), fresh.spans.size()));
    int i = 0;
    int j = 0;
    for (Hunk hunk : hunks) {
      while (i < hunk.oldFrom()) {
        diff.meet(old.spans.get(i++), fresh.spans.get(j++));
      }
      i = hunk.oldTo();
      j = hunk.newTo();
    }
    diff.meet(Range.at(oldEnd), Range.at(newEnd));
    return ChangeSet.of(diff.changes);
  }

  /** Notes that two words are the same. Whatever differs on the way to them is a change. */
  private void meet(Range old, Range fresh) {
    var change = new Change(oldReached, old.from(), after.slice(newReached, fresh.from()));
    if (!before.slice(change.from(), change.to()).equals(change.insert())) {
      changes.add(change.trimmed(before));
    }
    oldReached = old.to();
    newReached = fresh.to();
  }
}
