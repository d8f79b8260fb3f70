package dev.jted.search.fuzzy;

import dev.jted.search.Accents;
import java.util.ArrayList;
import java.util.List;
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
  private static final int MAX_STATES = Long.SIZE / STATE_BITS;

  /** The characters of source code, commonest first. Any other counts as rare. */
  private static final String COMMON = " _et\trisanc0dolfpumx,h;()gb1*v-=2k.w>/y";

  private final long[] successors = new long[256];
  final int found;

  /** State n has seen n letters, and the one that has seen all is never left. */
  private Prefilter(int letters, int states, IntBinaryOperator successor) {
    found = letters * STATE_BITS;
    for (int b = 0; b < successors.length; b++) {
      for (int state = 0; state < states; state++) {
        long next = state == letters ? state : successor.applyAsInt(state, b);
        successors[b] |= (STATE_BITS * next) << (STATE_BITS * state);
      }
    }
  }

  /** Lets through the lines that have the rarest letters of a term, in order. */
  public static Prefilter forLines(Query query) {
    return inOrder(rarestTerm(query), '\n');
  }

  /** The same for a label, in which a line feed is a character like any other. */
  static Prefilter forLabels(Query query) {
    return inOrder(rarestTerm(query), -1);
  }

  /**
   * Lets through the lines where a term starts as a run after a space, as it does in any line with
   * the {@linkplain Query#ceiling() highest score}. Short queries match most lines, but soon need
   * that.
   */
  public static Prefilter forPerfectLines(Query query) {
    Term term = rarestTerm(query);
    int[] letters = term.letters;
    int length = 0;
    while (length < Math.min(letters.length, MAX_STATES - 2)
        && letters[length] > ' '
        && letters[length] < 0x80) {
      length++;
    }
    return length == 0 ? forLines(query) : inRun(term, length);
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
    return -1;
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

  /**
   * Accents make a run longer than its letters, so one that may have met an accent gets through.
   */
  private static Prefilter inRun(Term term, int length) {
    int offTrack = length + 1;
    return new Prefilter(
        length,
        length + 2,
        (state, b) -> {
          if (b <= ' ' || state == offTrack) {
            return b <= ' ' ? 0 : offTrack;
          }
          if (b >= 0x80 && (state > 0 || Accents.mayStartLatinLetter(b))) {
            return length;
          }
          return mayBe(term, term.letters[state], b) ? state + 1 : offTrack;
        });
  }

  private static Prefilter inOrder(Term term, int separator) {
    List<Integer> letters = rarestLetters(term);
    return new Prefilter(
        letters.size(),
        letters.size() + 1,
        (state, b) -> b == separator ? 0 : mayBe(term, letters.get(state), b) ? state + 1 : state);
  }

  /** Any byte outside ASCII may belong to some case of a letter outside it. */
  private static boolean mayBe(Term term, int letter, int b) {
    if (letter >= 0x80) {
      return b >= 0x80;
    }
    return b < 0x80
        ? letter == term.normal(b)
        : Character.isLetter(letter) && Accents.mayStartLatinLetter(b);
  }

  /**
   * The wanted term that promises to let the fewest lines through; an empty one if there is none.
   */
  private static Term rarestTerm(Query query) {
    var rarest = new Term("");
    for (Term term : query.terms) {
      if (!term.negated && rarity(rarestLetters(term)) > rarity(rarestLetters(rarest))) {
        rarest = term;
      }
    }
    return rarest;
  }

  private static List<Integer> rarestLetters(Term term) {
    var letters = new ArrayList<Integer>();
    for (int letter : term.letters) {
      letters.add(letter);
      if (letters.size() == MAX_STATES) {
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
