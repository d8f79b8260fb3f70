package dev.jted.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/**
 * UTF-8 that loses nothing. A byte that is part of no valid sequence decodes to one lone surrogate,
 * U+DC80 to U+DCFF, and encodes back to that byte, so any bytes survive a trip through a {@code
 * String} or a script. Other lone surrogates encode as U+FFFD.
 */
public final class Utf8 {
  /** The most continuation bytes that one character has. */
  static final int MAX_TRAIL = 3;

  private static final int ESCAPE_BASE = 0xDC00;
  private static final char REPLACEMENT = 0xFFFD;

  private Utf8() {}

  public static String decode(byte[] bytes) {
    return decode(bytes, 0, bytes.length);
  }

  public static String decode(byte[] bytes, int from, int to) {
    String quick = new String(bytes, from, to - from, UTF_8);
    if (quick.indexOf(REPLACEMENT) < 0) {
      return quick;
    }
    var out = new StringBuilder(to - from);
    int validFrom = from;
    for (int i = from; i < to; ) {
      int length = sequenceLength(bytes, i, to);
      if (length == 0) {
        out.append(new String(bytes, validFrom, i - validFrom, UTF_8));
        out.append((char) (ESCAPE_BASE + (bytes[i] & 0xFF)));
        validFrom = i + 1;
      }
      i += Math.max(1, length);
    }
    return out.append(new String(bytes, validFrom, to - validFrom, UTF_8)).toString();
  }

  public static byte[] encode(String string) {
    if (!hasSurrogate(string)) {
      return string.getBytes(UTF_8);
    }
    var out = new byte[length(string, 0, string.length())];
    int size = 0;
    for (int i = 0; i < string.length(); ) {
      int codePoint = string.codePointAt(i);
      i += Character.charCount(codePoint);
      size = put(codePoint, out, size);
    }
    return Arrays.copyOf(out, size);
  }

  /** The number of bytes that a string encodes to. */
  public static int length(String string) {
    return length(string, 0, string.length());
  }

  /** The same for a part of it. */
  public static int length(String string, int from, int to) {
    int bytes = 0;
    for (int i = from; i < to; ) {
      int codePoint = string.codePointAt(i);
      i += Character.charCount(codePoint);
      bytes += length(codePoint);
    }
    return bytes;
  }

  private static int length(int codePoint) {
    if (codePoint < 0x80 || isEscapedByte(codePoint)) {
      return 1;
    }
    return codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
  }

  /** Whether the code point stands for an invalid byte, which is then its low eight bits. */
  public static boolean isEscapedByte(int codePoint) {
    return codePoint >= ESCAPE_BASE + 0x80 && codePoint <= ESCAPE_BASE + 0xFF;
  }

  public static boolean isContinuation(int octet) {
    return (octet & 0xC0) == 0x80;
  }

  /** The length of the valid sequence that starts at {@code at}, or 0 if none does. */
  public static int sequenceLength(byte[] bytes, int at, int end) {
    int lead = bytes[at] & 0xFF;
    if (lead < 0x80) {
      return 1;
    }
    int length = lead < 0xC2 ? 0 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : lead < 0xF5 ? 4 : 0;
    if (length == 0 || at + length > end) {
      return 0;
    }
    // The second byte's range rules out overlong forms, surrogates and values past U+10FFFF.
    int second = bytes[at + 1] & 0xFF;
    int lowest = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    int highest = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    if (second < lowest || second > highest) {
      return 0;
    }
    for (int i = 2; i < length; i++) {
      if (!isContinuation(bytes[at + i])) {
        return 0;
      }
    }
    return length;
  }

  /** The nearest index at or before {@code at} that is not inside a valid sequence. */
  static int boundary(byte[] bytes, int at, int end) {
    for (int start = at - 1; start >= Math.max(0, at - MAX_TRAIL); start--) {
      if (start + sequenceLength(bytes, start, end) > at) {
        return start;
      }
    }
    return at;
  }

  private static boolean hasSurrogate(String string) {
    for (int i = 0; i < string.length(); i++) {
      if (Character.isSurrogate(string.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  private static int put(int codePoint, byte[] out, int at) {
    int length = length(codePoint);
    if (length == 1) {
      out[at] = (byte) codePoint;
      return at + 1;
    }
    int bits = Character.getType(codePoint) == Character.SURROGATE ? REPLACEMENT : codePoint;
    for (int i = length - 1; i > 0; i--) {
      out[at + i] = (byte) (0x80 | (bits & 0x3F));
      bits >>= 6;
    }
    out[at] = (byte) ((0xFF00 >> length) | bits);
    return at + length;
  }
}
