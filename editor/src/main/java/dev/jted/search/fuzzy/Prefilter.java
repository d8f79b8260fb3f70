package dev.jted.search.fuzzy;

import java.util.function.IntBinaryOperator;

/**
 * Skips the lines that cannot match. For much text, a {@link PairTable} runs it faster.
 *
 * <p>It is an automaton of up to ten states that looks for letters of one term. All states'
 * successors for a byte fit in one {@code long}, six bits each, and a state is the shift that
 * selects its successor. So a step is a load and a shift, with no branch. Seeking just the rarest
 * letter would stop in most lines: no letter is rare in source code.
 */
public final class Prefilter {
  private static final int STATE_BITS = 6;
  static final int STATE_MASK = (1 << STATE_BITS) - 1;
  static final int MAX_STATES = Long.SIZE / STATE_BITS;

  private final long[] successors = new long[256];
  final int found;

  /** It starts in state 0, and never leaves the accepting one. */
  Prefilter(int accepting, int states, IntBinaryOperator successor) {
    found = accepting * STATE_BITS;
    for (int b = 0; b < successors.length; b++) {
      for (int state = 0; state < states; state++) {
        long next = state == accepting ? state : successor.applyAsInt(state, b);
        successors[b] |= (STATE_BITS * next) << (STATE_BITS * state);
      }
    }
  }

  /** An index within the first line that may match, or -1. The search starts at a line's start. */
  int next(byte[] bytes, int from, int to) {
    return resume(0, bytes, from, to);
  }

  /** The same from a state, of which only the low six bits count. */
  int resume(long start, byte[] bytes, int from, int to) {
    long[] table = successors;
    long state = start;
    for (int at = from; at < to; at++) {
      state = table[bytes[at] & 0xFF] >>> state;
      if ((state & STATE_MASK) == found) {
        return at;
      }
    }
    boolean endsInMatch =
        (state & STATE_MASK) != 0 && ((table['\n'] >>> state) & STATE_MASK) == found;
    return endsInMatch ? to - 1 : -1;
  }

  /** Where a byte leads from each state. */
  long successors(int b) {
    return successors[b];
  }

  /** Where two bytes in a row lead from each state. */
  long successors(int first, int second) {
    long all = 0;
    for (int state = 0; state < MAX_STATES * STATE_BITS; state += STATE_BITS) {
      long between = successors[first] >>> state;
      all |= ((successors[second] >>> between) & STATE_MASK) << state;
    }
    return all;
  }
}
