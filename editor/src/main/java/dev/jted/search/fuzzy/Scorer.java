package dev.jted.search.fuzzy;

import dev.jted.search.Letters;
import java.util.BitSet;
import java.util.List;

/** Scores one label after another, as UTF-8, against all terms of a query. For one thread. */
public final class Scorer {
  private final List<Term> terms;
  private final Aligner[] aligners;
  private final RunReader[] runs;

  private byte[] bytes = {};
  private int from;
  private int to;

  /** Where the file name starts, or -1 if the candidate is not taken for a path. */
  private int name;

  Scorer(Query query) {
    terms = query.terms;
    aligners = new Aligner[terms.size()];
    runs = new RunReader[terms.size()];
    for (int i = 0; i < aligners.length; i++) {
      aligners[i] = Aligner.of(terms.get(i));
      runs[i] = new RunReader(terms.get(i));
    }
  }

  /** Turns to a text. The blanks around it are no part of it. */
  void setText(byte[] text) {
    bytes = text;
    from = afterBlanks(text, 0, text.length);
    to = beforeBlanks(text, from, text.length);
    name = -1;
  }

  /** Turns to a label, where what follows the last slash counts for more. */
  void setPath(byte[] path) {
    setText(path);
    name = nameStart(path, from, to);
  }

  /** The candidate's length in bytes, which settles ties. */
  int length() {
    return to - from;
  }

  /** The sum of the terms' scores, or {@link Aligner#NONE}. */
  int score() {
    int sum = 0;
    for (int i = 0; i < aligners.length; i++) {
      int score = scoreInWhole(aligners[i]);
      if ((score == Aligner.NONE) != terms.get(i).negated) {
        return Aligner.NONE;
      }
      sum += terms.get(i).negated ? 0 : Math.max(score, scoreInName(aligners[i]));
    }
    return sum;
  }

  /** What a path earns besides, for a term that is its file's name, with any folders before it. */
  int nameBonus() {
    int best = 0;
    for (int i = 0; i < runs.length; i++) {
      int start = name;
      for (int letter : terms.get(i).letters) {
        start = letter == '/' && start > from ? nameStart(bytes, from, start) : start;
      }
      if (!terms.get(i).negated && runs[i].isFileName(bytes, start, to)) {
        boolean isAll = runs[i].end(bytes, start, to) == to;
        best = Math.max(best, isAll ? Bonus.WHOLE_NAME : Bonus.WHOLE_STEM);
      }
    }
    return best;
  }

  /** Whether the candidate leaves no doubt that the query is free of slips. */
  boolean matchesWell() {
    for (Term term : terms) {
      if (Slips.isLikely(term, bytes, from, to)) {
        return false;
      }
    }
    return true;
  }

  /** The indexes of the matched bytes of a candidate that matches. */
  BitSet markedBytes() {
    var marks = new BitSet();
    for (Aligner aligner : aligners) {
      boolean inName = name >= 0 && scoreInName(aligner) >= scoreInWhole(aligner);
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

  /** The index after a path's last slash, or its start. A folder may end in a slash. */
  static int nameStart(byte[] path, int from, int to) {
    int name = Math.max(from, to - 1);
    while (name > from && path[name - 1] != '/') {
      name--;
    }
    return name;
  }

  static int afterBlanks(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to && isBlank(bytes[at])) {
      at++;
    }
    return at;
  }

  static int beforeBlanks(byte[] bytes, int from, int to) {
    int at = to;
    while (at > from && isBlank(bytes[at - 1])) {
      at--;
    }
    return at;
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
