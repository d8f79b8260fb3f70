package dev.jted.edit;

import dev.jted.text.Graphemes;
import dev.jted.text.Range;
import dev.jted.text.Text;
import dev.jted.text.WritingSystems;
import java.util.Optional;

/**
 * Finds words: runs of letters, digits and underscores, or runs of punctuation. A change of script
 * ends a word.
 */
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

  /** Whether an offset lies between two characters of one word. */
  public static boolean isWithinWord(Text text, long offset) {
    boolean isBeforeAccent =
        text.byteAt(offset) >= 0x80
            && Graphemes.next(text, Graphemes.previous(text, offset)) > offset;
    return isWordBefore(text, offset)
        && (isBeforeAccent || (isWordAt(text, offset) && !changesScript(text, offset)));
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

  /**
   * The word that touches an offset, the later of two; else the run of blanks or punctuation that
   * starts there.
   */
  public static Range around(Text text, long offset) {
    Sort sort = isWordBefore(text, offset) ? Sort.WORD : sortAt(text, offset);
    long start = changesScript(text, offset) ? offset : skipBack(text, offset, sort);
    return new Range(start, skipForward(text, offset, sort));
  }

  /** The same, only if that is a word. */
  public static Optional<Range> wordAround(Text text, long offset) {
    return Optional.of(around(text, offset)).filter(run -> isWordAt(text, run.from()));
  }

  /** Where the word that leads up to an offset starts; the offset itself if none does. */
  public static long start(Text text, long offset) {
    return skipBack(text, offset, Sort.WORD);
  }

  /** Where the word that leads up to an offset ends. */
  static long end(Text text, long offset) {
    return changesScript(text, offset) ? offset : skipForward(text, offset, Sort.WORD);
  }

  /** Where the word that starts at an index ends; the index itself if none starts there. */
  public static int end(String string, int start) {
    int end = start;
    for (int before = '_'; end < string.length(); end = Graphemes.next(string, end)) {
      int next = string.codePointAt(end);
      if (!isWordCharacter(next) || WritingSystems.changeBetween(before, next)) {
        break;
      }
      before = next;
    }
    return end;
  }

  private static long skipForward(Text text, long from, Sort sort) {
    long at = from;
    while (sort != Sort.NEWLINE && at - from < LONGEST && sortAt(text, at) == sort) {
      at = Graphemes.next(text, at);
      if (changesScript(text, at)) {
        break;
      }
    }
    return at;
  }

  private static long skipBack(Text text, long from, Sort sort) {
    long at = from;
    while (sort != Sort.NEWLINE && from - at < LONGEST && sortBefore(text, at) == sort) {
      at = Graphemes.previous(text, at);
      if (changesScript(text, at)) {
        break;
      }
    }
    return at;
  }

  private static boolean changesScript(Text text, long offset) {
    return (text.byteAt(offset) >= 0x80 || text.byteAt(offset - 1) >= 0x80)
        && isWordAt(text, offset)
        && isWordBefore(text, offset)
        && WritingSystems.changeBetween(
            codePointAt(text, Graphemes.previous(text, offset)), codePointAt(text, offset));
  }

  private static int codePointAt(Text text, long offset) {
    return text.string(offset, Math.min(text.length(), offset + 4)).codePointAt(0);
  }

  private static Sort sortBefore(Text text, long offset) {
    return offset == 0 ? Sort.NEWLINE : sortAt(text, Graphemes.previous(text, offset));
  }

  private static Sort sortAt(Text text, long offset) {
    int first = text.byteAt(offset);
    if (first < 0 || first == '\n' || (first == '\r' && text.byteAt(offset + 1) == '\n')) {
      return Sort.NEWLINE;
    }
    int codePoint = first < 0x80 ? first : codePointAt(text, offset);
    if (isWordCharacter(codePoint)) {
      return Sort.WORD;
    }
    return Character.isWhitespace(codePoint) ? Sort.BLANK : Sort.PUNCTUATION;
  }
}
