package dev.jted.search.fuzzy;

import dev.jted.search.Accents;
import dev.jted.search.Letters;
import java.util.ArrayList;
import java.util.List;

/** Makes the {@link Prefilter}s for terms. */
final class Prefilters {
  /** The characters of source code, commonest first. Any other counts as rare. */
  private static final String COMMON = " _et\trisanc0dolfpumx,h;()gb1*v-=2k.w>/y";

  private static final Term NO_TERM = new Term("");

  private Prefilters() {}

  /** What a prefilter lets through. */
  enum Need {
    /** A line that may match the term. */
    IN_LINE,
    /** The same for a label, in which a line feed is a character like any other. */
    IN_LABEL,
    UNBROKEN,
    WHOLE_NAME
  }

  static Prefilter of(Term term, Need need) {
    if (term.forgiving) {
      return eitherHalf(term);
    } else if (need == Need.WHOLE_NAME) {
      return wholeName(term);
    }
    return need == Need.UNBROKEN ? unbroken(term) : inOrder(term, need == Need.IN_LINE ? '\n' : -1);
  }

  /** The term that promises to let the fewest lines through; an empty one if there is none. */
  static Term rarest(List<Term> terms) {
    Term rarest = NO_TERM;
    for (Term term : terms) {
      if (rarity(rarestLetters(term)) > rarity(rarestLetters(rarest))) {
        rarest = term;
      }
    }
    return rarest;
  }

  /**
   * Lets through what may have a term as a {@linkplain Spelling#isWhole whole name}. Accents make a
   * run longer than its letters, so one that may have met an accent gets through.
   */
  private static Prefilter wholeName(Term term) {
    int[] letters = term.letters;
    int length = plainStart(letters, Prefilter.MAX_STATES - 3);
    if (length == 0) {
      return unbroken(term);
    }
    int accepting = length == letters.length ? length + 1 : length;
    int offTrack = accepting + 1;
    return new Prefilter(
        accepting,
        offTrack + 1,
        (state, b) -> {
          if (!Spelling.isNameByte((byte) b)) {
            return state == letters.length ? accepting : 0;
          } else if (state == offTrack) {
            return offTrack;
          } else if (b >= 0x80) {
            return state > 0 || Accents.mayStartLatinLetter(b) ? accepting : offTrack;
          } else if (b == '_') {
            return state;
          }
          return state < length && term.accepts(state, b) ? state + 1 : offTrack;
        });
  }

  /** How many of the first letters, up to a limit, are ASCII letters or digits. */
  private static int plainStart(int[] letters, int limit) {
    int length = 0;
    while (length < Math.min(letters.length, limit)
        && letters[length] < 0x80
        && Character.isLetterOrDigit(letters[length])) {
      length++;
    }
    return length;
  }

  /** Lets through what may have a term unbroken. */
  private static Prefilter unbroken(Term term) {
    String part = rarestPart(folded(term), Prefilter.MAX_STATES - 1);
    return either(part, part);
  }

  /** One slip leaves intact the letters before the middle one, or those after it. */
  private static Prefilter eitherHalf(Term term) {
    String letters = folded(term);
    int middle = Math.max(0, letters.length() - 1) / 2;
    return either(
        rarestPart(letters.substring(0, middle), Prefilter.MAX_STATES / 2),
        rarestPart(
            letters.substring(Math.min(letters.length(), middle + 1)), Prefilter.MAX_STATES / 2));
  }

  private static String folded(Term term) {
    var folded = new StringBuilder();
    for (int letter : term.letters) {
      if (letter != '_') {
        folded.append((char) Math.min(0x80, Letters.fold(letter)));
      }
    }
    return folded.toString();
  }

  /**
   * Seeks two strings in any case. It passes over underscores, and stops at any byte outside ASCII.
   */
  private static Prefilter either(String left, String right) {
    var prefixes = new ArrayList<>(List.of(""));
    for (String half : List.of(left, right)) {
      for (int end = 1; end < half.length(); end++) {
        if (!prefixes.contains(half.substring(0, end))) {
          prefixes.add(half.substring(0, end));
        }
      }
    }
    int accepting = prefixes.size();
    return new Prefilter(
        accepting,
        accepting + 1,
        (state, b) -> {
          String seen = prefixes.get(state) + (char) Letters.fold(b);
          if (b >= 0x80 || seen.endsWith(left) || seen.endsWith(right)) {
            return accepting;
          }
          while (!prefixes.contains(seen)) {
            seen = seen.substring(1);
          }
          return b == '_' ? state : b == '\n' ? 0 : prefixes.indexOf(seen);
        });
  }

  private static String rarestPart(String letters, int longest) {
    String rarest = "";
    int most = 0;
    for (int from = 0; from == 0 || from + longest <= letters.length(); from++) {
      String part = letters.substring(from, Math.min(letters.length(), from + longest));
      int sum = 0;
      for (int i = 0; i < part.length(); i++) {
        sum += rarity(part.charAt(i));
      }
      rarest = sum > most ? part : rarest;
      most = Math.max(most, sum);
    }
    return rarest;
  }

  /** State n has seen n of the term's rarest letters, in order. */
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

  private static List<Integer> rarestLetters(Term term) {
    var letters = new ArrayList<Integer>();
    for (int letter : term.letters) {
      letters.add(letter);
      if (letters.size() == Prefilter.MAX_STATES) {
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
