package dev.jted.search;

import java.text.Normalizer;

/**
 * Letters that can be written as one code point or as several, and the plain letters under them.
 */
public final class Accents {
  /** No letter from here on has a plain form. */
  private static final int LIMIT = 0x2000;

  /** Letters that Unicode does not decompose, each followed by its plain form. */
  private static final String STROKED = "øoØOłlŁLđdĐDħhĦHŧtŦTıi";

  /** The second halves of the vowel signs and letters of India and Burma that have two. */
  private static final String SECOND_HALVES =
      "\u09be\u09d7\u0b3e\u0b56\u0b57\u0bbe\u0bd7\u0c56\u0cc2\u0cd5\u0cd6\u0d3e\u0d57\u0dca\u0dcf"
          + "\u0ddf\u102e";

  /** Filled on demand. Threads that race write the same value. */
  private static final char[] PLAIN = new char[LIMIT];

  private Accents() {}

  /** The letter without its accents, in the same case. Any other character is its own. */
  public static int plain(int codePoint) {
    if (codePoint < 0xC0 || codePoint >= LIMIT) {
      return codePoint;
    }
    if (PLAIN[codePoint] == 0) {
      PLAIN[codePoint] = stripped((char) codePoint);
    }
    return PLAIN[codePoint];
  }

  /** Whether a byte of UTF-8 can start a letter whose plain form is in ASCII. */
  public static boolean mayStartLatinLetter(int b) {
    return (b >= 0xC3 && b <= 0xC8) || b == 0xE1;
  }

  /** Whether a code point is part of the letter before it, as in decomposed text. */
  public static boolean continuesLetter(int codePoint) {
    return isAccent(codePoint)
        || codePoint == 0x3099 // The voicing marks of kana.
        || codePoint == 0x309A
        || (codePoint >= 0x1161 && codePoint <= 0x11C2) // Hangul's vowels and finals.
        || (codePoint >= 0x9BE && codePoint <= 0x102E && SECOND_HALVES.indexOf(codePoint) >= 0);
  }

  /** The one spelling that all equivalent ones share. */
  public static String composed(String string) {
    return Normalizer.normalize(string, Normalizer.Form.NFC);
  }

  /** Marks that a writer may leave out: those of Europe, Hebrew and Arabic, and India's nukta. */
  private static boolean isAccent(int c) {
    boolean isNukta = c >= 0x93C && c <= 0xB3C && (c & 0x7F) == 0x3C;
    return isNukta
        || (c >= 0x300 && c <= 0x6FF && Character.getType(c) == Character.NON_SPACING_MARK);
  }

  private static char stripped(char letter) {
    String parts = Normalizer.normalize(String.valueOf(letter), Normalizer.Form.NFD);
    if (!Character.isLetter(letter) || (parts.length() > 1 && !isAccent(parts.charAt(1)))) {
      return letter;
    }
    int stroked = STROKED.indexOf(parts.charAt(0));
    return stroked % 2 == 0 ? STROKED.charAt(stroked + 1) : parts.charAt(0);
  }
}
