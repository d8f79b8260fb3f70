package dev.jted.search.fuzzy;

import dev.jted.search.Accents;
import dev.jted.search.Letters;
import java.util.ArrayList;
import java.util.List;

/** Makes the {@link Prefilter}s for terms. */
final class Prefilters {
  /** The characters of source code, commonest first. Any other counts as rare. */
  private static final String COMMON = " _et\trisanc0dolfpumx,h;()gb1*v-=2k.w>/y";

  /** Two strings of this length and one of three take all states. */
  private static final int LONGEST_HALF = 4;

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
    return anyOf(List.of(part));
  }

  /** One slip leaves a half of the letters intact, unless it swaps the two in the middle. */
  private static Prefilter eitherHalf(Term term) {
    String letters = folded(term);
    if (letters.length() < 3) {
      return anyOf(List.of(""));
    }
    int middle = letters.length() / 2;
    if (letters.length() > Prefilter.MAX_STATES) {
      // Without the middle letter no swap spoils both halves, which can then be longer.
      return anyOf(
          List.of(
              rarestPart(letters.substring(0, middle), Prefilter.MAX_STATES / 2),
              rarestPart(letters.substring(middle + 1), Prefilter.MAX_STATES / 2)));
    }
    return anyOf(
        List.of(
            rarestPart(letters.substring(0, middle), LONGEST_HALF),
            rarestPart(letters.substring(middle), LONGEST_HALF),
            "" + letters.charAt(middle) + letters.charAt(middle - 1) + letters.charAt(middle + 1)));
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
   * Seeks some strings in any case. It passes over underscores, and stops at any byte outside
   * ASCII.
   */
  private static Prefilter anyOf(List<String> parts) {
    var prefixes = new ArrayList<>(List.of(""));
    for (String part : parts) {
      for (int end = 1; end < part.length(); end++) {
        if (!prefixes.contains(part.substring(0, end))) {
          prefixes.add(part.substring(0, end));
        }
      }
    }
    int accepting = prefixes.size();
    return new Prefilter(
        accepting,
        accepting + 1,
        (state, b) -> {
          String seen = prefixes.get(state) + (char) Letters.fold(b);
          for (String part : parts) {
            if (b >= 0x80 || seen.endsWith(part)) {
              return accepting;
            }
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
