package dev.jted.lsp;

import dev.jted.failure.Refusal;
import dev.jted.text.Text;
import dev.jted.text.Utf8;
import java.util.HashMap;
import java.util.stream.IntStream;

/**
 * Hides from a server what it would mangle or miscount: invalid bytes, which JSON cannot carry, and
 * characters that end a line for it but not for us. Each becomes one private-use character, and is
 * turned back wherever the server repeats it.
 */
public final class StandIns {
  private static final int BASE = 0xEF00;
  private static final int LINE_SEPARATOR = 0x2028;
  private static final int PARAGRAPH_SEPARATOR = 0x2029;

  private StandIns() {}

  /** The string must not end between a CR and its LF. */
  public static String hide(String text) {
    var out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int codePoint = text.codePointAt(i);
      i += Character.charCount(codePoint);
      boolean hides =
          codePoint == '\r'
              ? !text.startsWith("\n", i)
              : codePoint == LINE_SEPARATOR
                  || codePoint == PARAGRAPH_SEPARATOR
                  || Utf8.isEscapedByte(codePoint);
      out.appendCodePoint(hides ? BASE + (codePoint & 0xFF) : codePoint);
    }
    return out.toString();
  }

  /** What a server means by a string that it wrote for a text. */
  public static String restore(String written, Text original) {
    var meanings = new HashMap<Integer, Integer>();
    var out = new StringBuilder(written.length());
    written
        .codePoints()
        .forEach(
            codePoint -> {
              if (codePoint >> 8 == BASE >> 8) {
                out.appendCodePoint(
                    meanings.computeIfAbsent(
                        codePoint, _ -> meaning(codePoint, original.toString())));
              } else {
                // Half a pair would pass for an invalid byte.
                out.appendCodePoint(
                    Character.getType(codePoint) == Character.SURROGATE ? 0xFFFD : codePoint);
              }
            });
    return out.toString();
  }

  private static int meaning(int standIn, String original) {
    String hidden = hide(original);
    int[] meanings =
        IntStream.range(0, hidden.length())
            .filter(i -> hidden.charAt(i) == standIn)
            .map(original::charAt)
            .distinct()
            .toArray();
    if (meanings.length > 1) {
      throw new Refusal(
          "Nothing changed: the edit cannot tell U+%X in the text from a byte that is shown to servers as that."
              .formatted(standIn));
    }
    return meanings.length == 0 ? standIn : meanings[0];
  }
}
