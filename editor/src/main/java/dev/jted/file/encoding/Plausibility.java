package dev.jted.file.encoding;

/** Judges whether the characters beyond ASCII stand where a writer would have put them. */
final class Plausibility {
  private static final int UNDECODABLE = 0xFFFD;

  /** Signs that may stand between two letters. */
  private static final String JOINERS = "’‘´–—…·\u00A0\u00AD";

  /** Signs that hardly anyone writes, but that other encodings' letters turn into. */
  private static final String RARE = "ƒˆ˜¤¦¨¬¯¸ˇ˘˛˙˝";

  /** Signs that no word starts with. */
  private static final String NEVER_INITIAL = "¹²³¼½¾±¶";

  private static final String NEVER_FINAL = "¿¡";

  private Plausibility() {}

  /** The text must have two characters on either side of the one in question. */
  static boolean fits(int[] text, int at) {
    int before = text[at - 1];
    int self = text[at];
    int after = text[at + 1];
    if (self == UNDECODABLE || Character.isISOControl(self) || RARE.indexOf(self) >= 0) {
      return false;
    }
    if (isEastAsian(self)) {
      boolean amongLatin = isAsciiLetter(before) || isAsciiLetter(after);
      return isEastAsian(before) || isEastAsian(after) || !amongLatin;
    }
    if (!isLetter(self)) {
      return signFits(before, self, after);
    }
    if (Character.isLowerCase(before) && Character.isUpperCase(self)) {
      return false;
    }
    return switch (Character.UnicodeScript.of(self)) {
      case LATIN -> hasAsciiLetterNear(text, at) || (before < 0x80 && after < 0x80);
      // Half-width kana, which nearly any bytes are in Shift-JIS.
      case KATAKANA, COMMON -> self == 'µ';
      default -> !isAsciiLetter(before) && !isAsciiLetter(after) && hasCompany(text, at);
    };
  }

  private static boolean signFits(int before, int self, int after) {
    if (Character.getType(self) == Character.PRIVATE_USE) {
      return false;
    }
    if (isEastAsian(before) || isEastAsian(after)) {
      return true;
    }
    if (isLetter(before) && isLetter(after)) {
      return JOINERS.indexOf(self) >= 0;
    }
    if (isLetter(after) && NEVER_INITIAL.indexOf(self) >= 0) {
      return false;
    }
    if ((isLetter(before) && NEVER_FINAL.indexOf(self) >= 0)
        || (self == '’' && after >= 0x370 && isLetter(after))) {
      return false;
    }
    return before < 0x80 || after < 0x80 || before == self || after == self;
  }

  /** A Russian word of one letter stands beside others; an Italian one among ASCII. */
  private static boolean hasCompany(int[] text, int at) {
    return (text[at - 2] | text[at - 1] | text[at + 1] | text[at + 2]) >= 0x80;
  }

  /** Accented letters come in words with plain ones. */
  private static boolean hasAsciiLetterNear(int[] text, int at) {
    return isAsciiLetter(text[at - 1])
        || isAsciiLetter(text[at + 1])
        || (isLetter(text[at - 1]) && isAsciiLetter(text[at - 2]))
        || (isLetter(text[at + 1]) && isAsciiLetter(text[at + 2]));
  }

  /** Ideographs, kana, Hangul, and the punctuation and full-width forms that go with them. */
  private static boolean isEastAsian(int c) {
    return (c >= 0x3000 && c <= 0x9FFF)
        || (c >= 0xAC00 && c <= 0xD7A3)
        || (c >= 0xFF01 && c <= 0xFF5E);
  }

  private static boolean isLetter(int c) {
    return Character.isLetter(c) || Character.getType(c) == Character.NON_SPACING_MARK;
  }

  private static boolean isAsciiLetter(int c) {
    return c < 0x80 && Character.isLetter(c);
  }
}
