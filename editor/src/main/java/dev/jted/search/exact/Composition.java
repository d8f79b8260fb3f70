package dev.jted.search.exact;

import dev.jted.search.Accents;
import dev.jted.text.Graphemes;
import java.util.Map;
import java.util.TreeMap;

/** A string with its decomposed letters composed, and the way back to the original's indexes. */
final class Composition {
  /** A taller pile of accents is left as it is: normalising it would take quadratic time. */
  private static final int LONGEST = 32;

  final String string;

  /** From the end of each letter that changed, how much later the original's indexes are. */
  private final TreeMap<Integer, Integer> shifts = new TreeMap<>();

  /** Composes only between two indexes. */
  Composition(String original, int from, int to) {
    var out = new StringBuilder();
    int copied = 0;
    for (int at = from + 1; at < to; at++) {
      if (!continuesLetter(original.charAt(at))) {
        continue;
      }
      int start = at - 1;
      while (at < to && continuesLetter(original.charAt(at))) {
        at++;
      }
      String letter = original.substring(start, at);
      String composed = letter.length() > LONGEST ? letter : Accents.composed(letter);
      if (!composed.equals(letter)) {
        out.append(original, copied, start).append(composed);
        copied = at;
        shifts.put(out.length(), at - out.length());
      }
    }
    string = copied == 0 ? original : out.append(original, copied, original.length()).toString();
  }

  static String of(String original) {
    return new Composition(original, 0, original.length()).string;
  }

  int originalIndex(int index) {
    Map.Entry<Integer, Integer> shift = shifts.floorEntry(index);
    return shift == null ? index : index + shift.getValue();
  }

  private static boolean continuesLetter(char c) {
    return c >= Graphemes.FIRST_JOINING && Accents.continuesLetter(c);
  }
}
