package dev.jted.search.exact;

import dev.jted.search.Accents;
import dev.jted.search.Letters;
import dev.jted.text.Graphemes;
import dev.jted.text.Text;
import dev.jted.text.Utf8;
import dev.jted.text.WritingSystems;

/**
 * A span of a text as a string in which CRLF reads as LF, and a decomposed letter as a composed
 * one. One more character on each side, where the text has one, lets anchors and word edges see
 * their real context.
 */
final class Excerpt {
  private static final int JOINER = 0x200D;

  final String string;

  /** The indexes at which the span itself starts and ends. */
  final int start;

  final int end;

  private final byte[] bytes;
  private final long base;

  /** The string before composing. */
  private final String decoded;

  private final Composition composition;

  // The last index of the decoded string that was converted, and its place in the bytes.
  private int index;
  private int byteIndex;

  /** Neither end of the span may split a character or a CRLF. */
  Excerpt(Text text, long from, long to, boolean composes) {
    base = text.snap(from - 1);
    long limit = to;
    for (int width = 1; limit == to && to < text.length(); width++) {
      limit = text.snap(to + width);
    }
    bytes = text.bytes(base, limit);
    decoded = Utf8.decode(bytes).replace("\r\n", "\n");
    start = base < from ? decoded.offsetByCodePoints(0, 1) : 0;
    int last = limit > to ? decoded.offsetByCodePoints(decoded.length(), -1) : decoded.length();
    boolean mayCompose = composes && decoded.length() < bytes.length;
    composition = new Composition(decoded, start, mayCompose ? last : start);
    string = composition.string;
    end = last + string.length() - decoded.length();
  }

  /** The offset in the text of an index. The cost is the distance from the last one asked for. */
  long offsetOf(int composedIndex) {
    int target = Math.min(decoded.length(), composition.originalIndex(composedIndex));
    if (decoded.length() == bytes.length) {
      return base + target;
    }
    while (index < target) {
      if (bytes[byteIndex] >= 0 && bytes[byteIndex] != '\r') {
        index++;
        byteIndex++;
        continue;
      }
      boolean isCrlf = decoded.charAt(index) == '\n';
      int next = decoded.offsetByCodePoints(index, 1);
      byteIndex += isCrlf ? 2 : Utf8.length(decoded, index, next);
      index = next;
    }
    while (index > target) {
      boolean isCrlf =
          decoded.charAt(index - 1) == '\n' && byteIndex > 1 && bytes[byteIndex - 2] == '\r';
      int previous = decoded.offsetByCodePoints(index, -1);
      byteIndex -= isCrlf ? 2 : Utf8.length(decoded, previous, index);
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
        && isWordCharacter(string.codePointAt(at))
        && !WritingSystems.changeBetween(string.codePointBefore(at), string.codePointAt(at));
  }

  /** Whether an index lies within what a reader takes for one character. */
  boolean splitsCharacter(int at) {
    if (at == 0 || at == string.length() || string.charAt(at) < Graphemes.FIRST_JOINING) {
      return false;
    }
    int before = string.codePointBefore(at);
    int after = string.codePointAt(at);
    if (isFlagHalf(after)) {
      int first = at;
      while (first > 0 && isFlagHalf(string.codePointBefore(first))) {
        first -= 2;
      }
      return (at - first) % 4 == 2;
    }
    if (before == JOINER || after == JOINER) {
      // Between letters, a joiner is an invisible character that one may well be hunting.
      int joined = before == JOINER ? at : at + 1;
      return joined < string.length()
          && Character.isExtendedPictographic(string.codePointAt(joined));
    }
    return before >= ' ' && isAttached(after);
  }

  private static boolean isAttached(int codePoint) {
    int type = Character.getType(codePoint);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || Character.isEmojiModifier(codePoint)
        || Accents.continuesLetter(codePoint);
  }

  private static boolean isFlagHalf(int codePoint) {
    return codePoint >= 0x1F1E6 && codePoint <= 0x1F1FF;
  }

  private static boolean isWordCharacter(int codePoint) {
    return codePoint == '_' || Letters.isAlphanumeric(codePoint);
  }
}
