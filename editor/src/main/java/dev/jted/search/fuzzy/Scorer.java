package dev.jted.search.fuzzy;

import dev.jted.search.Letters;
import java.util.BitSet;

/** Scores one candidate after another, as UTF-8, against all terms of a query. For one thread. */
public final class Scorer {
  /** The score of no match. */
  public static final int NONE = Aligner.NONE;

  private final Aligner[] aligners;

  private byte[] bytes = {};
  private int from;
  private int to;

  /** Where the file name starts, or -1 if the candidate is not taken for a path. */
  private int name;

  public Scorer(Query query) {
    aligners = new Aligner[query.terms.size()];
    for (int i = 0; i < aligners.length; i++) {
      aligners[i] = new Aligner(query.terms.get(i));
    }
  }

  /** Turns to a line. The blanks around it, a CR among them, are no part of it. */
  public void setLine(byte[] block, int start, int end) {
    bytes = block;
    from = start;
    to = end;
    name = -1;
    while (from < to && isBlank(bytes[from])) {
      from++;
    }
    while (from < to && isBlank(bytes[to - 1])) {
      to--;
    }
  }

  /** Turns to a label, where what follows the last slash counts for more. */
  void setPath(byte[] path) {
    setLine(path, 0, path.length);
    name = Math.max(from, to - 1);
    while (name > from && bytes[name - 1] != '/') {
      name--;
    }
  }

  /** The candidate's length in bytes, which settles ties. */
  public int length() {
    return to - from;
  }

  /** The sum of the terms' scores, or {@link Aligner#NONE}. */
  public int score() {
    int sum = 0;
    for (Aligner aligner : aligners) {
      int score = scoreInWhole(aligner);
      if ((score == Aligner.NONE) != aligner.term.negated) {
        return Aligner.NONE;
      }
      sum += aligner.term.negated ? 0 : Math.max(score, scoreInName(aligner));
    }
    return sum;
  }

  /** The indexes of the matched bytes of a candidate that matches. */
  public BitSet markedBytes() {
    var marks = new BitSet();
    for (Aligner aligner : aligners) {
      boolean inName =
          name >= 0 && !aligner.term.negated && scoreInName(aligner) >= scoreInWhole(aligner);
      aligner.mark(bytes, inName ? name : from, to, marks);
    }
    return marks;
  }

  /** Marks on bytes, as UTF-16 indexes into the string that a span of those bytes decodes to. */
  public static BitSet toUtf16(BitSet markedBytes, byte[] bytes, int from, int to) {
    var marks = new BitSet();
    int end = Math.min(to, markedBytes.length());
    for (int at = from, index = 0; at < end; ) {
      int width = Letters.width(bytes, at, to);
      int units = width == 4 ? 2 : 1;
      if (markedBytes.get(at)) {
        marks.set(index, index + units);
      }
      at += width;
      index += units;
    }
    return marks;
  }

  private int scoreInWhole(Aligner aligner) {
    int score = aligner.score(bytes, from, to);
    return score != Aligner.NONE && aligner.end() <= name ? score + Bonus.IN_FOLDERS : score;
  }

  private int scoreInName(Aligner aligner) {
    int score = name < 0 ? Aligner.NONE : aligner.score(bytes, name, to);
    return score == Aligner.NONE ? score : score + Bonus.IN_NAME;
  }

  private static boolean isBlank(byte b) {
    return b == ' ' || b == '\t' || b == '\r';
  }
}
