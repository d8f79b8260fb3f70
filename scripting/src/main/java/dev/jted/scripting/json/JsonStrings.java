package dev.jted.scripting.json;

import java.util.HexFormat;

/** The escapes of JSON's strings. */
public final class JsonStrings {
  static final String ESCAPES = "\"\\/bfnrt";
  private static final String ESCAPED = "\"\\/\b\f\n\r\t";

  private JsonStrings() {}

  /** The value of a valid string, given with its quotes. */
  static String decode(String text, int start, int end) {
    int escape = text.indexOf('\\', start, end);
    if (escape < 0) {
      return text.substring(start + 1, end - 1);
    }
    var value = new StringBuilder(end - start);
    int from = start + 1;
    for (; escape >= 0; escape = text.indexOf('\\', from, end)) {
      value.append(text, from, escape);
      char kind = text.charAt(escape + 1);
      from = escape + (kind == 'u' ? 6 : 2);
      value.append(
          kind == 'u'
              ? (char) HexFormat.fromHexDigits(text, escape + 2, from)
              : ESCAPED.charAt(ESCAPES.indexOf(kind)));
    }
    return value.append(text, from, end - 1).toString();
  }

  /** Appends a string in quotes. With {@code asciiOnly}, any other character is escaped. */
  public static void quote(String value, boolean asciiOnly, StringBuilder out) {
    out.append('"');
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c >= ' ' && c != '"' && c != '\\' && (c < 0x80 || !asciiOnly)) {
        out.append(c);
      } else if (ESCAPED.indexOf(c) >= 0) {
        out.append('\\').append(ESCAPES.charAt(ESCAPED.indexOf(c)));
      } else {
        out.append("\\u").append(HexFormat.of().toHexDigits(c));
      }
    }
    out.append('"');
  }
}
