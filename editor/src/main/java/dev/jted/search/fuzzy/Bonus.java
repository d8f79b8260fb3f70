package dev.jted.search.fuzzy;

import dev.jted.search.Letters;

/**
 * What a matched letter is worth. The weights follow fzf's, except that a letter in a run always
 * earns the same: the best placing is then found exactly, and its ceiling is known beforehand.
 */
final class Bonus {
  static final int AFTER_SPACE = 10;
  static final int WORD_START = 8;
  static final int CAMEL_HUMP = 7;
  static final int RUN = 8;
  static final int FIRST_LETTER_FACTOR = 2;

  /** A gap costs this, and one more for each character in it. */
  static final int GAP = 2;

  /** What a slip costs a forgiving term. */
  static final int SLIP = 8;

  /** For a term that is all of a file's name. */
  static final int WHOLE_NAME = 12;

  /** For one that leaves out only the extension. */
  static final int WHOLE_STEM = 6;

  /** For a term within a file's name. More would bury {@code mm/slab.c} for "mmslab". */
  static final int IN_NAME = 6;

  /** For a term within a path's folders: even a perfect one then loses to any run in a name. */
  static final int IN_FOLDERS = IN_NAME - FIRST_LETTER_FACTOR * AFTER_SPACE - 1;

  private static final int SPACE = 0;
  private static final int SYMBOL = 1;
  private static final int LOWER = 2;
  private static final int UPPER = 3;
  private static final int DIGIT = 4;
  private static final int KINDS = 5;

  private static final byte[] ASCII_KINDS = new byte[0x80];
  private static final byte[] BY_KINDS = new byte[KINDS * KINDS];

  static {
    for (int c = 0; c < ASCII_KINDS.length; c++) {
      ASCII_KINDS[c] = (byte) classify(c);
    }
    for (int i = 0; i < BY_KINDS.length; i++) {
      BY_KINDS[i] = (byte) between(i / KINDS, i % KINDS);
    }
  }

  private Bonus() {}

  /** The worth of a character that starts a run, given the one before it. */
  static int of(int before, int codePoint) {
    return BY_KINDS[kind(before) * KINDS + kind(codePoint)];
  }

  /** The score of so many letters in one run after a space, which nothing can beat. */
  static int ceiling(int letters) {
    return ofRun(AFTER_SPACE, letters);
  }

  /** The score of a run, given the worth of its first character. */
  static int ofRun(int first, int letters) {
    return FIRST_LETTER_FACTOR * first + (letters - 1) * RUN;
  }

  private static int between(int before, int kind) {
    if (before == SPACE) {
      return AFTER_SPACE;
    }
    if (before == SYMBOL || kind == SYMBOL || kind == SPACE) {
      return WORD_START;
    }
    return (before == LOWER && kind == UPPER) || (before != DIGIT && kind == DIGIT)
        ? CAMEL_HUMP
        : 0;
  }

  private static int kind(int codePoint) {
    return codePoint < 0x80 ? ASCII_KINDS[codePoint] : classify(codePoint);
  }

  private static int classify(int codePoint) {
    if (!Letters.isAlphanumeric(codePoint)) {
      return codePoint <= ' ' ? SPACE : SYMBOL;
    }
    return Character.isDigit(codePoint) ? DIGIT : Character.isUpperCase(codePoint) ? UPPER : LOWER;
  }
}
