package dev.jted.file.encoding;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import dev.jted.text.Utf8;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Tells UTF-16 without a byte-order mark from binary data and from text that has NULs in it. */
final class Utf16Guess {
  private Utf16Guess() {}

  static @Nullable Charset of(Sample sample, int window) {
    int length = Math.min(sample.length(), window) & ~1;
    int little = evidence(sample, length, ByteOrder.LITTLE_ENDIAN);
    int big = evidence(sample, length, ByteOrder.BIG_ENDIAN);
    if (little == 0 && big == 0) {
      return null;
    }
    return little >= big ? UTF_16LE : UTF_16BE;
  }

  /** The number of ASCII characters in this byte order, or 0 if it does not read as text. */
  private static int evidence(Sample sample, int length, ByteOrder order) {
    CharBuffer units = ByteBuffer.wrap(sample.bytes(), 0, length).order(order).asCharBuffer();
    int ascii = 0;
    int breaks = 0;
    int odd = 0;
    for (int i = 0; i < units.length(); ) {
      int codePoint = Character.codePointAt(units, i);
      i += Character.charCount(codePoint);
      if (!isText(codePoint)) {
        odd++;
      } else if (codePoint < 0x80) {
        ascii++;
        breaks += Character.isWhitespace(codePoint) ? 1 : 0;
      }
    }
    if (odd * 50 > units.length()) {
      return 0;
    }
    boolean latin = ascii >= 2 && ascii * 4 >= units.length() * 3;
    boolean otherScript = breaks > 0 && breaks * 200 > units.length() && !isUtf8(sample, length);
    return latin || otherScript ? ascii : 0;
  }

  /** Pairs of ASCII letters read as Chinese, so text that is fine but for its NULs is left so. */
  private static boolean isUtf8(Sample sample, int length) {
    return Utf8.decode(sample.bytes(), 0, length).codePoints().allMatch(c -> c == 0 || isText(c));
  }

  private static boolean isText(int codePoint) {
    return switch (Character.getType(codePoint)) {
      case Character.CONTROL -> "\t\n\r\f\033".indexOf(codePoint) >= 0;
      case Character.UNASSIGNED, Character.SURROGATE, Character.PRIVATE_USE -> false;
      default -> true;
    };
  }
}
