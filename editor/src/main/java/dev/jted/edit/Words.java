package dev.jted.edit;

import dev.jted.text.Graphemes;
import dev.jted.text.Range;
import dev.jted.text.Text;

/** Finds words: runs of letters, digits and underscores, or runs of punctuation. */
public final class Words {
  /** Stops a step from walking the whole of a huge run. */
  private static final int LONGEST = 4096;

  private enum Sort {
    WORD,
    BLANK,
    NEWLINE,
    PUNCTUATION
  }

  private Words() {}

  public static boolean isWordCharacter(int codePoint) {
    return Character.isLetterOrDigit(codePoint) || codePoint == '_';
  }

  public static boolean isWordAt(Text text, long offset) {
    return sortAt(text, offset) == Sort.WORD;
  }

  public static boolean isWordBefore(Text text, long offset) {
    return sortBefore(text, offset) == Sort.WORD;
  }

  /** The end of the next word. A line end is a stop of its own. */
  public static long nextStop(Text text, long offset) {
    if (sortAt(text, offset) == Sort.NEWLINE) {
      return Graphemes.next(text, offset);
    }
    long start = skipForward(text, offset, Sort.BLANK);
    return skipForward(text, start, sortAt(text, start));
  }

  /** The start of the previous word. */
  public static long previousStop(Text text, long offset) {
    if (sortBefore(text, offset) == Sort.NEWLINE) {
      return Graphemes.previous(text, offset);
    }
    long end = skipBack(text, offset, Sort.BLANK);
    return skipBack(text, end, sortBefore(text, end));
  }

  /** The word that touches an offset, else the run of blanks or punctuation that starts there. */
  public static Range around(Text text, long offset) {
    Sort sort = isWordBefore(text, offset) ? Sort.WORD : sortAt(text, offset);
    return new Range(skipBack(text, offset, sort), skipForward(text, offset, sort));
  }

  /** Where the word that leads up to an offset starts; the offset itself if none does. */
  static long start(Text text, long offset) {
    return skipBack(text, offset, Sort.WORD);
  }

  private static long skipForward(Text text, long from, Sort sort) {
    long at = from;
    while (sort != Sort.NEWLINE && at - from < LONGEST && sortAt(text, at) == sort) {
      at = Graphemes.next(text, at);
    }
    return at;
  }

  private static long skipBack(Text text, long from, Sort sort) {
    long at = from;
    while (sort != Sort.NEWLINE && from - at < LONGEST && sortBefore(text, at) == sort) {
      at = Graphemes.previous(text, at);
    }
    return at;
  }

  private static Sort sortBefore(Text text, long offset) {
    return offset == 0 ? Sort.NEWLINE : sortAt(text, Graphemes.previous(text, offset));
  }

  private static Sort sortAt(Text text, long offset) {
    int first = text.byteAt(offset);
    if (first < 0 || first == '\n' || (first == '\r' && text.byteAt(offset + 1) == '\n')) {
      return Sort.NEWLINE;
    }
    int codePoint =
        first < 0x80
            ? first
            : text.string(offset, Math.min(text.length(), offset + 4)).codePointAt(0);
    if (isWordCharacter(codePoint)) {
      return Sort.WORD;
    }
    return Character.isWhitespace(codePoint) ? Sort.BLANK : Sort.PUNCTUATION;
  }
}
