package dev.jted.search.fuzzy;

import java.util.BitSet;

/** Decides when a query is worth trying again with a slip forgiven. */
final class Slips {
  /** A shorter word is one slip away from too many others. */
  private static final int SHORTEST = 4;

  private Slips() {}

  static boolean canBeForgiven(Term term) {
    return !term.exact && term.letters.length >= SHORTEST;
  }

  /**
   * Whether a term seems mistyped, going by the best text that it matches. It does not if the text
   * has it unbroken, or has a name that it abbreviates.
   */
  static boolean isLikely(Term term, byte[] bytes, int from, int to) {
    if (!canBeForgiven(term)) {
      return false;
    }
    var runs = new RunReader(term);
    for (int at = from; at < to; at++) {
      if (runs.end(bytes, at, to) >= 0) {
        return false;
      }
    }
    var marks = new BitSet();
    new FuzzyAligner(term).mark(bytes, from, to, marks);
    return marks.isEmpty() || !isAbbreviation(marks, bytes, from, to);
  }

  /** Whether the marks lie in one name, and take the first letter of each of its words. */
  private static boolean isAbbreviation(BitSet marks, byte[] bytes, int from, int to) {
    int start = marks.nextSetBit(0);
    while (start > from && Spelling.isNameByte(bytes[start - 1])) {
      start--;
    }
    int at = start;
    for (; at < to && Spelling.isNameByte(bytes[at]); at++) {
      boolean startsWord = at == start || Bonus.of(bytes[at - 1] & 0x7F, bytes[at] & 0x7F) > 0;
      if (startsWord && bytes[at] != '_' && !marks.get(at)) {
        return false;
      }
    }
    return marks.length() <= at;
  }
}
