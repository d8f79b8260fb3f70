package dev.jted.text;

import java.lang.Character.UnicodeScript;

/** What editing needs to know of scripts: where their words end, and how they are typed. */
public final class WritingSystems {
  /** All letters below this are Latin. Most files never load Unicode's table of scripts. */
  private static final int FIRST_FOREIGN = 0x370;

  private WritingSystems() {}

  /**
   * Whether two neighbouring word characters belong to different words. An underscore joins any
   * scripts, and so does a digit, except those that are written without blanks.
   */
  public static boolean changeBetween(int before, int after) {
    if ((before < FIRST_FOREIGN && after < FIRST_FOREIGN) || isLengthMark(after)) {
      return false;
    }
    UnicodeScript first = isLengthMark(before) ? UnicodeScript.KATAKANA : UnicodeScript.of(before);
    UnicodeScript second = UnicodeScript.of(after);
    if (isShared(first) || isShared(second)) {
      return (Character.isDigit(before) && hasNoBlanks(second))
          || (Character.isDigit(after) && hasNoBlanks(first));
    }
    return first != second;
  }

  /**
   * Whether the marks on a character are typed with a key each, as in Thai, Devanagari or Arabic.
   * Accented letters, Hangul syllables and emoji are entered whole.
   */
  static boolean typesMarksSeparately(int base) {
    return base >= FIRST_FOREIGN
        && switch (UnicodeScript.of(base)) {
          case LATIN, GREEK, CYRILLIC, HAN, HIRAGANA, KATAKANA, HANGUL, COMMON, UNKNOWN -> false;
          default -> true;
        };
  }

  /** Japanese ー and its half-width form, which Unicode gives to no script. */
  private static boolean isLengthMark(int codePoint) {
    return codePoint == 0x30FC || codePoint == 0xFF70;
  }

  private static boolean isShared(UnicodeScript script) {
    return script == UnicodeScript.COMMON || script == UnicodeScript.INHERITED;
  }

  private static boolean hasNoBlanks(UnicodeScript script) {
    return switch (script) {
      case HAN, HIRAGANA, KATAKANA, THAI, LAO, KHMER, MYANMAR -> true;
      default -> false;
    };
  }
}
