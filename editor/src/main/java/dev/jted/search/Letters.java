package dev.jted.search;

import dev.jted.text.Utf8;

/** What the searches agree on about single characters. */
public final class Letters {
  private static final int ESCAPED_BYTES = 0xDC00;

  private Letters() {}

  /**
   * One code point for all the cases of a letter. It never crosses the edge of ASCII, as the Kelvin
   * sign would: an ASCII letter can then be sought as one of two bytes.
   */
  public static int fold(int codePoint) {
    if (codePoint < 0x80) {
      return codePoint >= 'A' && codePoint <= 'Z' ? codePoint | 0x20 : codePoint;
    }
    int folded = Character.toLowerCase(Character.toUpperCase(codePoint));
    return folded < 0x80 ? codePoint : folded;
  }

  public static boolean hasCapital(String string) {
    for (int i = 0; i < string.length(); i++) {
      if (Character.isUpperCase(string.codePointAt(i))) {
        return true;
      }
    }
    return false;
  }

  /** Letters, digits and the accents on them. */
  public static boolean isAlphanumeric(int codePoint) {
    int type = Character.getType(codePoint);
    return Character.isLetterOrDigit(codePoint)
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK;
  }

  /** The bytes of the character that starts at an index. An invalid byte is a character. */
  public static int width(byte[] bytes, int at, int end) {
    return Math.max(1, Utf8.sequenceLength(bytes, at, end));
  }

  /** The code point, as {@link Utf8#decode} gives it, of a character outside ASCII. */
  public static int decode(byte[] bytes, int at, int width) {
    if (width == 1) {
      return ESCAPED_BYTES + (bytes[at] & 0xFF);
    }
    int codePoint = bytes[at] & (0x7F >> width);
    for (int i = 1; i < width; i++) {
      codePoint = (codePoint << 6) | (bytes[at + i] & 0x3F);
    }
    return codePoint;
  }
}
