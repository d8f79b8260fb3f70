package dev.jted.search.fuzzy;

import java.util.BitSet;

/** Finds the best placing of one term's letters in UTF-8. For one thread. */
interface Aligner {
  /** The score of no match: below any real one, and far enough from overflow to add to. */
  int NONE = Integer.MIN_VALUE / 2;

  static Aligner of(Term term) {
    return term.forgiving ? new RunAligner(term) : new FuzzyAligner(term);
  }

  int score(byte[] bytes, int from, int to);

  /** The index after the placing that was last scored. Of equal ones, it is the earliest. */
  int end();

  /** Sets the indexes of the bytes that the best placing covers. */
  void mark(byte[] bytes, int from, int to, BitSet marks);
}
