package dev.jted.search.fuzzy;

import dev.jted.search.Accents;
import dev.jted.search.Letters;
import dev.jted.text.Utf8;
import java.util.Arrays;

/**
 * Reads UTF-8 a letter at a time, so that composed and decomposed text read the same. An accent
 * that has no composed form with its letter is passed over. For one thread.
 */
final class LetterReader {
  /** The first byte of U+0300. Nothing below it continues a letter. */
  private static final int FIRST_JOINING_BYTE = 0xCC;

  /** Normalising takes quadratic time in a pile of accents, and none so far on composes. */
  private static final int LONGEST = 16;

  private int end;

  /** The letters of a string. */
  static int[] all(String string) {
    byte[] bytes = Utf8.encode(string);
    var reader = new LetterReader();
    var letters = new int[bytes.length];
    int count = 0;
    while (reader.end < bytes.length) {
      letters[count++] = reader.read(bytes, reader.end, bytes.length);
    }
    return Arrays.copyOf(letters, count);
  }

  /** The letter, or other character, that starts at an index. */
  int read(byte[] bytes, int from, int to) {
    end = from + 1;
    return bytes[from] >= 0 && (end == to || bytes[end] >= 0)
        ? bytes[from]
        : readWide(bytes, from, to);
  }

  private int readWide(byte[] bytes, int from, int to) {
    end = from + Letters.width(bytes, from, to);
    int first = bytes[from] >= 0 ? bytes[from] : Letters.decode(bytes, from, end - from);
    int firstEnd = end;
    while (end < to && (bytes[end] & 0xFF) >= FIRST_JOINING_BYTE) {
      int width = Letters.width(bytes, end, to);
      if (!Accents.continuesLetter(Letters.decode(bytes, end, width))
          || !Letters.isAlphanumeric(first)) {
        break;
      }
      end += width;
    }
    return end == firstEnd
        ? first
        : Accents.composed(Utf8.decode(bytes, from, Math.min(end, from + LONGEST))).codePointAt(0);
  }

  /** The index after what was last read. */
  int end() {
    return end;
  }
}
