package dev.jted.search.exact;

/**
 * Finds one string in others, in linear time. The JDK's {@code indexOf} is fastest, but for a long
 * and repetitive string it takes quadratic time, during which the collector, and so the editor,
 * waits for it. Long strings therefore go by Knuth, Morris and Pratt.
 */
final class Substring {
  private static final int LONGEST_FOR_JDK = 64;

  private final String string;

  /** For each prefix, the length of its longest proper prefix that is also its suffix. */
  private final int[] borders;

  Substring(String string) {
    this.string = string;
    this.borders = new int[string.length() + 1];
    for (int length = 2; length <= string.length(); length++) {
      borders[length] = extend(borders[length - 1], string.charAt(length - 1));
    }
  }

  /** The first index at which it lies between two indexes, or -1. */
  int in(String haystack, int from, int to) {
    if (string.length() <= LONGEST_FOR_JDK) {
      return string.isEmpty() ? -1 : haystack.indexOf(string, from, to);
    }
    for (int i = from, matched = 0; i < to; i++) {
      matched = extend(matched, haystack.charAt(i));
      if (matched == string.length()) {
        return i + 1 - matched;
      }
    }
    return -1;
  }

  private int extend(int matched, char next) {
    int length = matched;
    while (length > 0 && string.charAt(length) != next) {
      length = borders[length];
    }
    return string.charAt(length) == next ? length + 1 : 0;
  }
}
