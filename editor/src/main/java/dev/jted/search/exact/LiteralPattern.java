package dev.jted.search.exact;

import dev.jted.search.Letters;
import dev.jted.text.Text;
import org.jspecify.annotations.Nullable;

/** A plain string. */
final class LiteralPattern implements SearchPattern {
  /** The most bytes that one UTF-16 unit stands for: a decomposed Hangul syllable. */
  private static final int MAX_WIDTH = 9;

  private static final char[] ASCII_FOLDED = new char[0x80];

  static {
    for (int c = 0; c < ASCII_FOLDED.length; c++) {
      ASCII_FOLDED[c] = (char) Letters.fold(c);
    }
  }

  private final String string;
  private final Substring substring;
  private final boolean matchCase;

  LiteralPattern(String string, boolean matchCase) {
    this.string = matchCase ? string : folded(string);
    this.substring = new Substring(this.string);
    this.matchCase = matchCase;
  }

  @Override
  public Cursor in(Excerpt excerpt) {
    String haystack = matchCase ? excerpt.string : folded(excerpt.string);
    return from -> {
      int at = substring.in(haystack, from, excerpt.end);
      // An invalid byte is a lone low surrogate, which is not to be found in a pair.
      while (at > 0 && Character.isHighSurrogate(haystack.charAt(at - 1))) {
        at = substring.in(haystack, at + 1, excerpt.end);
      }
      return at < 0 ? null : new int[] {at, at + string.length()};
    };
  }

  @Override
  public Clues clues() {
    return Clues.ofLiteral(string);
  }

  @Override
  public long horizon(Text text, long offset) {
    return offset + MAX_WIDTH * (string.length() + 2L);
  }

  @Override
  public @Nullable ReplacementSyntax replacementSyntax() {
    return null;
  }

  /** Unlike {@link String#toLowerCase}, this keeps every index. */
  private static String folded(String original) {
    char[] units = original.toCharArray();
    for (int i = 0; i < units.length; i++) {
      if (units[i] < ASCII_FOLDED.length) {
        units[i] = ASCII_FOLDED[units[i]];
      } else {
        Character.toChars(Letters.fold(Character.codePointAt(units, i)), units, i);
      }
    }
    return new String(units);
  }
}
