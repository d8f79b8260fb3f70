package dev.jted.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Skips the lines that cannot match, at about one cycle a byte.
 *
 * <p>It is an automaton that looks for up to nine letters of one term, in order, and starts afresh
 * at each line end. All ten states' successors for a byte fit in one {@code long}, six bits each,
 * and a state is the shift that selects its successor. So a step is a load and a shift, with no
 * branch. Seeking just the rarest letter would stop in most lines: no letter is rare in source
 * code.
 */
final class Sieve {
  private static final int STATE_BITS = 6;
  private static final int STATE_MASK = (1 << STATE_BITS) - 1;
  private static final int MAX_LETTERS = Long.SIZE / STATE_BITS - 1;
  private static final int STRIDE = 16;

  /** The characters of source code, commonest first. Any other counts as rare. */
  private static final String COMMON = " _et\trisanc0dolfpumx,h;()gb1*v-=2k.w>/y";

  private final long[] successors = new long[256];
  private final int found;

  /** A sieve for the term of the query that promises to let the fewest lines through. */
  Sieve(Query query) {
    List<Integer> letters = List.of();
    boolean matchesCase = false;
    for (Term term : query.terms) {
      List<Integer> rarest = rarestLetters(term);
      if (!term.negated && rarity(rarest) > rarity(letters)) {
        letters = rarest;
        matchesCase = term.matchesCase;
      }
    }
    found = letters.size() * STATE_BITS;
    Arrays.fill(successors, (long) found << found);
    for (int b = 0; b < successors.length; b++) {
      int seen = matchesCase ? b : Letters.fold(b);
      for (int state = 0; state < letters.size() && b != '\n'; state++) {
        // Any byte outside ASCII may belong to any case of a letter outside it.
        boolean advances = letters.get(state) < 0x80 ? letters.get(state) == seen : b >= 0x80;
        long next = (long) STATE_BITS * (advances ? state + 1 : state);
        successors[b] |= next << (STATE_BITS * state);
      }
    }
  }

  /** An index within the first line that may match, or -1. The search starts at a line's start. */
  int next(byte[] bytes, int from, int to) {
    long[] table = successors;
    long state = 0;
    int at = from;
    for (; at <= to - STRIDE; at += STRIDE) {
      long ahead = state;
      for (int i = 0; i < STRIDE; i++) {
        ahead = table[bytes[at + i] & 0xFF] >>> ahead;
      }
      if ((ahead & STATE_MASK) == found) {
        break;
      }
      state = ahead;
    }
    for (; at < to; at++) {
      state = table[bytes[at] & 0xFF] >>> state;
      if ((state & STATE_MASK) == found) {
        return at;
      }
    }
    return -1;
  }

  private static List<Integer> rarestLetters(Term term) {
    var letters = new ArrayList<Integer>();
    for (int letter : term.letters) {
      letters.add(letter);
      if (letters.size() > MAX_LETTERS) {
        int commonest = 0;
        for (int i = 1; i < letters.size(); i++) {
          commonest = rarity(letters.get(i)) < rarity(letters.get(commonest)) ? i : commonest;
        }
        letters.remove(/* index */ commonest);
      }
    }
    return letters;
  }

  private static int rarity(List<Integer> letters) {
    int sum = 0;
    for (int letter : letters) {
      sum += rarity(letter);
    }
    return sum;
  }

  private static int rarity(int letter) {
    int rank = COMMON.indexOf(letter);
    return COMMON.length() / 2 + (rank < 0 ? COMMON.length() : rank);
  }
}
