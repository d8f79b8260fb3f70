package dev.jted.search.lines;

import dev.jted.search.code.LineRanker;
import dev.jted.search.fuzzy.Match;
import dev.jted.search.fuzzy.Scorer;
import dev.jted.text.Columns;
import dev.jted.text.Text;
import dev.jted.text.Utf8;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;

/**
 * A hit among the best so far. The order is total, so the outcome does not depend on which thread
 * came first: higher score, nearer source, shorter line, earlier source, earlier line.
 */
record RankedHit(int score, int length, LineSource source, int sourceIndex, Hit hit)
    implements Comparable<RankedHit> {
  /** The most bytes of a line that a hit carries. */
  private static final int MAX_TEXT = 2000;

  /** How many bytes before the match the text of a longer line starts. */
  private static final int LEAD = 40;

  /** The best of two lists. A line that is in both keeps its better place, or else the first's. */
  static List<RankedHit> merged(List<RankedHit> first, List<RankedHit> second, int limit) {
    var all = new ArrayList<>(first);
    all.addAll(second);
    all.sort(null);
    var seen = new HashSet<List<Object>>();
    var best = new ArrayList<RankedHit>();
    for (RankedHit each : all) {
      if (best.size() < limit
          && seen.add(List.of(each.hit.name(), each.hit.buffer(), each.hit.line()))) {
        best.add(each);
      }
    }
    return best;
  }

  /** Describes the line that a ranker has just scored, given its bytes. */
  static Hit hit(
      LineSource source, int line, byte[] bytes, int score, LineRanker ranker, boolean isNear) {
    BitSet marks = ranker.marks();
    int first = Math.max(0, marks.nextSetBit(0));
    int from = bytes.length > MAX_TEXT ? characterStart(bytes, Math.max(0, first - LEAD)) : 0;
    int to = from + MAX_TEXT < bytes.length ? characterStart(bytes, from + MAX_TEXT) : bytes.length;
    int column = (int) Columns.characters(Text.of(Arrays.copyOf(bytes, first)), first);
    var match = new Match(score, Scorer.toUtf16(marks, bytes, from, to));
    String text = Utf8.decode(bytes, from, to);
    return new Hit(
        source.name(),
        source.path(),
        source.buffer(),
        line,
        first,
        column,
        text,
        match,
        ranker.marksInPath(),
        ranker.isDefinition(),
        isNear);
  }

  @Override
  public int compareTo(RankedHit other) {
    int order = compareTo(other.score, other.length, other.source);
    return order != 0 ? order : Integer.compare(hit.line(), other.hit.line());
  }

  /** The score with which a line that is read later gets ahead of this. */
  int scoreToPass(int otherLength, LineSource otherSource) {
    return compareTo(score, otherLength, otherSource) <= 0 ? score + 1 : score;
  }

  private int compareTo(int otherScore, int otherLength, LineSource otherSource) {
    if (score != otherScore) {
      return Integer.compare(otherScore, score);
    }
    if (source.distance() != otherSource.distance()) {
      return source.distance() - otherSource.distance();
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
