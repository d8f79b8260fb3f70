package dev.jted.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the edges of what a reader takes for one character (UAX #29). CRLF is one. */
public final class Graphemes {
  /** Below this code point, nothing but CRLF joins its neighbour. */
  public static final char FIRST_JOINING = 0x300;

  /** How many bytes around an offset are read to find the next edge. */
  private static final int WINDOW = 256;

  /** Loaded on first use: most source files never need it. */
  private static final class Cluster {
    static final Pattern PATTERN = Pattern.compile("\\X");
  }

  private Graphemes() {}

  /** Where the grapheme that starts at {@code index} ends. */
  public static int next(String string, int index) {
    if (index + 1 >= string.length()) {
      return string.length();
    }
    char first = string.charAt(index);
    char second = string.charAt(index + 1);
    if (first < FIRST_JOINING && second < FIRST_JOINING) {
      return index + (first == '\r' && second == '\n' ? 2 : 1);
    }
    Matcher matcher = Cluster.PATTERN.matcher(string).region(index, string.length());
    return matcher.lookingAt() ? matcher.end() : index + 1;
  }

  public static int count(String string) {
    int count = 0;
    for (int i = 0; i < string.length(); i = next(string, i)) {
      count++;
    }
    return count;
  }

  /** The edge after an offset; the offset itself at the end of the text. */
  public static long next(Text text, long offset) {
    int first = text.byteAt(offset);
    if (first >= ' ' && first < 0x80 && text.byteAt(offset + 1) < 0x80) {
      return offset + 1;
    }
    String ahead = text.string(offset, text.snap(offset + WINDOW));
    return offset + Utf8.length(ahead, 0, next(ahead, 0));
  }

  /** The edge before an offset; the offset itself at the start of the text. */
  public static long previous(Text text, long offset) {
    int last = text.byteAt(offset - 1);
    if (last >= ' ' && last < 0x80 && text.byteAt(offset - 2) < 0x80) {
      return offset - 1;
    }
    String behind = text.string(text.snap(offset - WINDOW), offset);
    int start = 0;
    for (int i = 0; i < behind.length(); i = next(behind, i)) {
      start = i;
    }
    return offset - Utf8.length(behind, start, behind.length());
  }

  /** Where Backspace deletes to: the edge before an offset, or a mark that had a key of its own. */
  public static long previousTyped(Text text, long offset) {
    long start = previous(text, offset);
    String grapheme = text.string(start, offset);
    int end = grapheme.length();
    return end > 1 && WritingSystems.typesMarksSeparately(grapheme.codePointAt(0))
        ? start + Utf8.length(grapheme, 0, grapheme.offsetByCodePoints(end, -1))
        : start;
  }
}
