package dev.jted.search.lines;

import dev.jted.search.fuzzy.Match;
import dev.jted.search.fuzzy.Scorer;
import dev.jted.text.Columns;
import dev.jted.text.Text;
import dev.jted.text.Utf8;
import java.util.Arrays;
import java.util.BitSet;

/**
 * A hit among the best so far. The order is total, so the outcome does not depend on which thread
 * came first: higher score, shorter line, earlier source, earlier line.
 */
record RankedHit(int score, int length, LineSource source, int sourceIndex, Hit hit)
    implements Comparable<RankedHit> {
  /** The most bytes of a line that a hit carries. */
  private static final int MAX_TEXT = 2000;

  /** How many bytes before the match the text of a longer line starts. */
  private static final int LEAD = 40;

  /** Describes a line, given as its bytes and the marks on them. */
  static Hit hit(LineSource source, int line, int score, BitSet marks, byte[] bytes) {
    int first = Math.max(0, marks.nextSetBit(0));
    int from = bytes.length > MAX_TEXT ? characterStart(bytes, Math.max(0, first - LEAD)) : 0;
    int to = from + MAX_TEXT < bytes.length ? characterStart(bytes, from + MAX_TEXT) : bytes.length;
    int column = (int) Columns.characters(Text.of(Arrays.copyOf(bytes, first)), first);
    var match = new Match(score, Scorer.toUtf16(marks, bytes, from, to));
    String text = Utf8.decode(bytes, from, to);
    return new Hit(source.name(), source.path(), source.buffer(), line, first, column, text, match);
  }

  @Override
  public int compareTo(RankedHit other) {
    int order = compareTo(other.score, other.length, other.source);
    return order != 0 ? order : Integer.compare(hit.line(), other.hit.line());
  }

  /** Whether this stays ahead of a line that is read later. */
  boolean beats(int otherScore, int otherLength, LineSource otherSource) {
    return compareTo(otherScore, otherLength, otherSource) <= 0;
  }

  private int compareTo(int otherScore, int otherLength, LineSource otherSource) {
    if (score != otherScore) {
      return Integer.compare(otherScore, score);
    }
    return length != otherLength ? length - otherLength : source.compareTo(otherSource);
  }

  private static int characterStart(byte[] bytes, int index) {
    int at = index;
    while (at > Math.max(0, index - 3) && Utf8.isContinuation(bytes[at])) {
      at--;
    }
    return at;
  }
}
