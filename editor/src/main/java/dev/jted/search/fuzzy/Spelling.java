package dev.jted.search.fuzzy;

import java.util.List;

/**
 * Steps through the places where a line spells out a query's words. Each is a chain: one or more of
 * the words in the order typed, each unbroken, with at most a few blanks or signs between them. So
 * {@code parse header} is one chain in {@code parseHeader}, in {@code parse_header} and in a
 * sentence. For one thread.
 */
public final class Spelling {
  private static final int LONGEST_JOINT = 3;

  private final RunReader[] runs;

  /** The bytes at which a chain may start. */
  private final boolean[] starts = new boolean[256];

  private byte[] bytes = {};
  private int lineStart;
  private int lineEnd;

  private int start;
  private int end;
  private int first;
  private int count;
  private boolean isAsTyped;

  Spelling(List<Term> wanted) {
    runs = new RunReader[wanted.size()];
    for (int i = 0; i < runs.length; i++) {
      Term term = wanted.get(i);
      runs[i] = new RunReader(term);
      for (int b = 0; b < starts.length; b++) {
        starts[b] |= term.forgiving || (b < 0x80 ? term.accepts(0, b) : b >= 0xC0);
      }
    }
  }

  /** Whether a byte can be part of a name. Any outside ASCII is taken to be. */
  public static boolean isNameByte(byte b) {
    int small = b | 0x20;
    return b < 0 || b == '_' || (small >= 'a' && small <= 'z') || (b >= '0' && b <= '9');
  }

  Spelling in(byte[] block, int from, int to) {
    bytes = block;
    lineStart = from;
    lineEnd = to;
    start = from;
    first = -1;
    return this;
  }

  /** Moves to the next chain, if there is one. */
  public boolean next() {
    for (; start < lineEnd; start++, first = -1) {
      while (starts[bytes[start] & 0xFF] && ++first < runs.length) {
        end = runs[first].end(bytes, start, lineEnd);
        if (end >= 0) {
          isAsTyped = runs[first].wasAsTyped();
          count = 1;
          while (first + count < runs.length && joins(runs[first + count])) {
            count++;
          }
          return true;
        }
      }
    }
    return false;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  /** How many words the chain has. */
  public int count() {
    return count;
  }

  /** Whether the chain neither starts nor ends within a name. Outer underscores do not count. */
  public boolean isWhole() {
    return isBoundary(outerStart()) && isBoundary(outerEnd());
  }

  /** Whether the chain has all of a span, outer underscores aside. */
  public boolean covers(int from, int to) {
    return outerStart() <= from && outerEnd() >= to;
  }

  /** Whether the chain reads exactly as the words were typed, with no underscore next to it. */
  public boolean isAsTyped() {
    return isAsTyped && outerStart() == start && outerEnd() == end;
  }

  boolean has(int word) {
    return word >= first && word < first + count;
  }

  private boolean joins(RunReader next) {
    for (int at = end; at < lineEnd && at <= end + LONGEST_JOINT; at++) {
      int nextEnd = next.end(bytes, at, lineEnd);
      if (nextEnd >= 0) {
        isAsTyped &= next.wasAsTyped() && at == end + 1 && bytes[end] == ' ';
        end = nextEnd;
        return true;
      }
      if (bytes[at] != '_' && isNameByte(bytes[at])) {
        return false;
      }
    }
    return false;
  }

  private int outerStart() {
    int at = start;
    while (at > lineStart && at > start - LONGEST_JOINT && bytes[at - 1] == '_') {
      at--;
    }
    return at;
  }

  private int outerEnd() {
    int at = end;
    while (at < lineEnd && at < end + LONGEST_JOINT && bytes[at] == '_') {
      at++;
    }
    return at;
  }

  private boolean isBoundary(int at) {
    return at == lineStart || at == lineEnd || !isNameByte(bytes[at - 1]) || !isNameByte(bytes[at]);
  }
}
