package dev.jted.file.encoding;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Tells Latin code pages apart. They put accented letters in the same places, so a wrong one still
 * gives words; but only the right one gives the letters of a single language.
 */
final class Alphabets {
  /** Fewer letters than this might be a few names from different countries. */
  private static final int ENOUGH_LETTERS = 15;

  private static final double NEARLY_ALL = 0.98;

  private static final List<String> ACCENTED =
      List.of(
          "àâæçéèêëîïôœùûüÿ", // French
          "äöüßé", // German
          "áéíñóúü", // Spanish
          "áàâãçéêíóôõúü", // Portuguese
          "àçèéíìïòóùúü", // Catalan, Italian
          "åäöæøé", // Scandinavian
          "áðéíóúýþæö", // Icelandic
          "äöõüšž", // Estonian, Finnish
          "ąćęłńóśźż", // Polish
          "áčďéěíňóřšťúůýž", // Czech
          "áäčďéíĺľňóôŕšťúýž", // Slovak
          "áéíóöőúüű", // Hungarian
          "čćđšž", // Croatian, Slovene
          "ăâîşţ", // Romanian
          "âçğıîöşûü"); // Turkish

  private Alphabets() {}

  /** Whether there are many accented letters, and nearly all of them of one language. */
  static boolean isOneLanguage(String text) {
    int[] letters =
        text.toLowerCase(Locale.ROOT)
            .chars()
            .filter(c -> c >= 0xC0 && Character.isLetter(c))
            .toArray();
    return letters.length >= ENOUGH_LETTERS
        && ACCENTED.stream().anyMatch(alphabet -> share(letters, alphabet) >= NEARLY_ALL);
  }

  private static double share(int[] letters, String alphabet) {
    return (double) Arrays.stream(letters).filter(c -> alphabet.indexOf(c) >= 0).count()
        / letters.length;
  }
}
