package dev.jted.search.fuzzy;

/**
 * Reads a term where it stands unbroken in UTF-8. Underscores may be left out of the term, and a
 * forgiving term may have one slip: two letters swapped, a wrong one or an extra one. For one
 * thread.
 */
final class RunReader {
  private final Term term;
  private final int count;
  private final LetterReader reader = new LetterReader();

  /** The bytes that {@link #mayStart} looks for. */
  private final boolean[] opens = new boolean[256];

  // How far reading has come, in the term and in the bytes.
  private int index;
  private int position;
  private int afterLetter;

  private int cost;
  private boolean differs;

  RunReader(Term term) {
    this.term = term;
    this.count = term.letters.length;
    for (int b = 0; b < opens.length; b++) {
      opens[b] =
          b >= 0x80 || term.accepts(0, b) || (term.forgiving && (b == '_' || term.accepts(1, b)));
    }
  }

  /** The index after the run that starts at an index, or -1 if none does. */
  int end(byte[] bytes, int at, int to) {
    if (!mayStart(bytes, at, to)) {
      return -1;
    }
    cost = 0;
    differs = false;
    if (readsRest(0, bytes, at, to)) {
      return position;
    }
    if (!term.forgiving) {
      return -1;
    }
    cost += Bonus.SLIP;
    // The slip may lie before any underscores that were passed over, or after them.
    int slip = index;
    for (int from = position, first = afterLetter; from >= first; from--) {
      if (readsPastSlip(slip, bytes, from, to)) {
        return position;
      }
    }
    return -1;
  }

  /** Whether the term is all of a file's name, or all but its extension. */
  boolean isFileName(byte[] bytes, int name, int to) {
    int end = end(bytes, name, to);
    int dot = to - 1;
    while (dot > name && bytes[dot] != '.') {
      dot--;
    }
    return end == to || (end == dot && dot > name);
  }

  /** What the last run loses against the term as it was typed. */
  int cost() {
    return cost;
  }

  /** Whether the last run was the term itself, in its case and with its accents. */
  boolean wasAsTyped() {
    return cost == 0 && !differs;
  }

  /**
   * Even with a slip, one of a run's first two characters is one of the term's first two letters.
   */
  boolean mayStart(byte[] bytes, int at, int to) {
    return at < to
        && (opens[bytes[at] & 0xFF]
            || (term.forgiving && at + 1 < to && opens[bytes[at + 1] & 0xFF]));
  }

  private boolean readsPastSlip(int slip, byte[] bytes, int at, int to) {
    if (at < to) {
      int c = reader.read(bytes, at, to);
      int next = reader.end();
      boolean isSwap =
          slip + 1 < count
              && next < to
              && term.accepts(slip + 1, c)
              && term.accepts(slip, reader.read(bytes, next, to));
      if ((isSwap && readsRest(slip + 2, bytes, reader.end(), to))
          || (Spelling.isNameByte(bytes[at]) && readsRest(slip + 1, bytes, next, to))) {
        return true;
      }
    }
    return readsRest(slip + 1, bytes, at, to);
  }

  private boolean readsRest(int first, byte[] bytes, int from, int to) {
    int skipped = 0;
    index = first;
    afterLetter = from;
    for (position = from; index < count && position < to; position = reader.end()) {
      int c = reader.read(bytes, position, to);
      if (term.accepts(index, c)) {
        differs |= c != term.letters[index];
        index++;
        afterLetter = reader.end();
      } else if (c == '_' && index > 0) {
        skipped++;
      } else {
        break;
      }
    }
    cost += index == count ? skipped * (Bonus.GAP + 1) : 0;
    return index == count;
  }
}
