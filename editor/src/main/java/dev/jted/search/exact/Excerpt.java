package dev.jted.search.exact;

import dev.jted.search.Letters;
import dev.jted.text.Text;
import dev.jted.text.Utf8;

/**
 * A span of a text as a string in which CRLF reads as LF. One more character on each side, where
 * the text has one, lets anchors and word edges see their real context.
 */
final class Excerpt {
  final String string;

  /** The indexes at which the span itself starts and ends. */
  final int start;

  final int end;

  private final byte[] bytes;
  private final long base;

  // The last index that was converted, and its place in the bytes.
  private int index;
  private int byteIndex;

  /** Neither end of the span may split a character or a CRLF. */
  Excerpt(Text text, long from, long to) {
    base = text.snap(from - 1);
    long limit = to;
    for (int width = 1; limit == to && to < text.length(); width++) {
      limit = text.snap(to + width);
    }
    bytes = text.bytes(base, limit);
    string = Utf8.decode(bytes).replace("\r\n", "\n");
    start = base < from ? string.offsetByCodePoints(0, 1) : 0;
    end = limit > to ? string.offsetByCodePoints(string.length(), -1) : string.length();
  }

  /** The offset in the text of an index. The cost is the distance from the last one asked for. */
  long offsetOf(int target) {
    if (string.length() == bytes.length) {
      return base + target;
    }
    while (index < target) {
      if (bytes[byteIndex] >= 0 && bytes[byteIndex] != '\r') {
        index++;
        byteIndex++;
        continue;
      }
      boolean isCrlf = string.charAt(index) == '\n';
      int next = after(index);
      byteIndex += isCrlf ? 2 : Utf8.length(string, index, next);
      index = next;
    }
    while (index > target) {
      boolean isCrlf =
          string.charAt(index - 1) == '\n' && byteIndex > 1 && bytes[byteIndex - 2] == '\r';
      int previous = string.offsetByCodePoints(index, -1);
      byteIndex -= isCrlf ? 2 : Utf8.length(string, previous, index);
      index = previous;
    }
    return base + byteIndex;
  }

  /** The index of the character after the one at an index. */
  int after(int at) {
    return at + (at < string.length() ? Character.charCount(string.codePointAt(at)) : 1);
  }

  /** Whether an index lies between two characters of one word. */
  boolean splitsWord(int at) {
    return at > 0
        && at < string.length()
        && isWordCharacter(string.codePointBefore(at))
        && isWordCharacter(string.codePointAt(at));
  }

  private static boolean isWordCharacter(int codePoint) {
    return codePoint == '_' || Letters.isAlphanumeric(codePoint);
  }
}
