package dev.jted.text;

import java.util.HexFormat;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/**
 * How text looks on a grid of cells. What a terminal would obey or hide is shown as a stand-in:
 * {@code ^[} for a control character, {@code <FF>} for an invalid byte, and {@code <U+202E>} for an
 * invisible one.
 */
public final class Cells {
  private static final char EMOJI_STYLE = 0xFE0F;
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private Cells() {}

  /** The ASCII to show in place of a grapheme, or null if it can be shown as it is. */
  public static @Nullable String standIn(String grapheme) {
    int first = grapheme.codePointAt(0);
    if ((first >= ' ' && first < 0x7F) || isVisible(first)) {
      return null;
    }
    var out = new StringBuilder();
    for (int i = 0; i < grapheme.length(); i = grapheme.offsetByCodePoints(i, 1)) {
      out.append(name(grapheme.codePointAt(i)));
    }
    return out.toString();
  }

  /** The string with stand-ins put in, which makes it safe to print. */
  public static String printable(String string) {
    var out = new StringBuilder(string.length());
    for (int i = 0; i < string.length(); ) {
      String grapheme = string.substring(i, Graphemes.next(string, i));
      String standIn = standIn(grapheme);
      out.append(standIn == null ? grapheme : standIn);
      i += grapheme.length();
    }
    return out.toString();
  }

  /** The same for lines that are printed to a terminal: tabs and line ends stay. */
  public static String printableLines(String lines) {
    var out = new StringBuilder();
    for (var parts = new StringTokenizer(lines.replace("\r\n", "\n"), "\t\n", true);
        parts.hasMoreTokens(); ) {
      String part = parts.nextToken();
      out.append(part.equals("\t") || part.equals("\n") ? part : printable(part));
    }
    return out.toString();
  }

  /** The cells that a string takes, stand-ins included. A tab counts as its stand-in. */
  public static int width(String string) {
    int width = 0;
    for (int i = 0; i < string.length(); ) {
      int end = Graphemes.next(string, i);
      width += width(string, i, end);
      i = end;
    }
    return width;
  }

  /** The cells that the one grapheme between two indexes takes. */
  public static int width(String string, int from, int to) {
    char first = string.charAt(from);
    if (to - from == 1 && first >= ' ' && first < 0x7F) {
      return 1;
    }
    String grapheme = string.substring(from, to);
    String standIn = standIn(grapheme);
    return standIn != null ? standIn.length() : isWide(grapheme) ? 2 : 1;
  }

  private static boolean isWide(String grapheme) {
    int base = grapheme.codePointAt(0);
    if (EastAsianWidth.isWide(base)) {
      return true;
    }
    for (int i = Character.charCount(base); i < grapheme.length(); ) {
      int joined = grapheme.codePointAt(i);
      // A second letter, flag half or spacing mark takes room of its own.
      if (isVisible(joined) || (joined == EMOJI_STYLE && Character.isEmoji(base))) {
        return true;
      }
      i += Character.charCount(joined);
    }
    return false;
  }

  private static boolean isVisible(int codePoint) {
    // Hangul vowels and finals without their initial have no width.
    if ((codePoint >= 0x1160 && codePoint <= 0x11FF)
        || (codePoint >= 0xD7B0 && codePoint <= 0xD7FF)) {
      return false;
    }
    return switch (Character.getType(codePoint)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR,
          Character.NON_SPACING_MARK,
          Character.ENCLOSING_MARK ->
          false;
      default -> true;
    };
  }

  private static String name(int codePoint) {
    if (codePoint < ' ' || codePoint == 0x7F) {
      return "^" + (char) (codePoint ^ 0x40);
    }
    if (Utf8.isEscapedByte(codePoint)) {
      return "<" + HEX.toHexDigits((byte) codePoint) + ">";
    }
    int digits = codePoint > 0xFFFFF ? 6 : codePoint > 0xFFFF ? 5 : 4;
    return "<U+" + HEX.toHexDigits(codePoint, digits) + ">";
  }
}
