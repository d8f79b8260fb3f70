package dev.jted.scripting.json;

import java.math.BigInteger;
import java.util.List;

/**
 * A valid JSON value, as a span of the text that it was read from. Nothing is decoded until it is
 * asked for.
 *
 * @param entries the members of an object or the elements of an array
 */
public record JsonNode(JsonType type, String text, int start, int end, List<JsonEntry> entries) {
  private static final int DIGITS_OF_AN_INT = 9;
  private static final int BITS_OF_A_DOUBLE = 53;

  public enum JsonType {
    OBJECT,
    ARRAY,
    STRING,
    NUMBER,
    TRUE,
    FALSE,
    NULL,
    /** The value of a member that the reader was not asked for. */
    UNREAD
  }

  /**
   * A member or an element.
   *
   * @param key empty in an array
   * @param start where the key starts, or the element
   * @param keyEnd where the key ends; {@code start} in an array
   * @param comma the offset of the comma after it, or -1
   */
  public record JsonEntry(String key, int start, int keyEnd, JsonNode value, int comma) {}

  public String spelling() {
    return text.substring(start, end);
  }

  public String string() {
    return JsonStrings.decode(text, start, end);
  }

  /** An Integer, a Double, or a BigInteger for an integer that a double may round. */
  public Number number() {
    int digits = text.charAt(start) == '-' ? start + 1 : start;
    int at = digits;
    while (at < end && Character.isDigit(text.charAt(at))) {
      at++;
    }
    if (at < end || text.startsWith("-0", start)) {
      return Double.valueOf(spelling());
    }
    if (end - digits <= DIGITS_OF_AN_INT) {
      return Integer.valueOf(Integer.parseInt(text, start, end, 10));
    }
    var integer = new BigInteger(spelling());
    return integer.abs().bitLength() > BITS_OF_A_DOUBLE
        ? integer
        : Double.valueOf(integer.doubleValue());
  }

  boolean spansLines() {
    return text.indexOf('\n', start, end) >= 0;
  }

  /** The blanks at the start of the line on which the value starts. */
  String indentation() {
    int from = text.lastIndexOf('\n', start) + 1;
    int to = from;
    while (text.charAt(to) == ' ' || text.charAt(to) == '\t') {
      to++;
    }
    return text.substring(from, to);
  }
}
