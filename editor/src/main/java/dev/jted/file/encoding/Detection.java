package dev.jted.file.encoding;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jted.text.Utf8;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells a file's format from its first bytes. A wrong answer shows badly but loses nothing. */
final class Detection {
  /** How far in a NUL makes a file binary, as for git. */
  private static final int NUL_WINDOW = 8000;

  private static final int LINE_END_WINDOW = 32 * 1024;
  private static final int LONGEST_CHARACTER = 4;

  /** UTF-32LE comes before UTF-16LE, whose mark starts its own. */
  private static final List<Charset> MARKED =
      List.of(UTF_8, StandardCharsets.UTF_32LE, StandardCharsets.UTF_32BE, UTF_16LE, UTF_16BE);

  private Detection() {}

  static Format format(Sample sample, Encoding encoding) throws IOException {
    if (encoding.isUtf8()) {
      int length = Math.min(sample.length(), LINE_END_WINDOW);
      return new Format(encoding, LineEnd.of(sample.bytes(), length));
    }
    var decoded = new DecodingStream(sample.stream(encoding.mark().length), encoding);
    byte[] utf8 = decoded.readNBytes(LINE_END_WINDOW);
    return new Format(encoding, LineEnd.of(utf8, utf8.length));
  }

  static Encoding encoding(Sample sample) {
    Encoding marked = marked(sample);
    if (marked != null) {
      return marked;
    }
    if (sample.contains(0, NUL_WINDOW)) {
      Charset wide = Utf16Guess.of(sample, NUL_WINDOW);
      return wide == null ? Encoding.UTF_8 : new Encoding(wide, false);
    }
    return isMostlyUtf8(sample) ? Encoding.UTF_8 : new Encoding(LegacyGuess.of(sample), false);
  }

  static boolean isBinary(Sample sample) {
    return sample.contains(0, NUL_WINDOW) && encoding(sample).isUtf8();
  }

  /** Whether the bytes are the text as they stand. */
  static boolean isPlain(Sample sample) {
    boolean crFile =
        !sample.contains('\n', LINE_END_WINDOW) && sample.contains('\r', LINE_END_WINDOW);
    if (crFile || marked(sample) != null) {
      return false;
    }
    return sample.contains(0, NUL_WINDOW) ? isBinary(sample) : isMostlyUtf8(sample);
  }

  private static @Nullable Encoding marked(Sample sample) {
    if (sample.length() < 2 || (sample.at(0) != 0 && sample.at(0) < 0xEF)) {
      return null;
    }
    for (Charset charset : MARKED) {
      Encoding encoding = Encoding.markedAsIn(sample, charset);
      if (encoding.bom()) {
        return encoding;
      }
    }
    return null;
  }

  /** Legacy text forms valid sequences only by accident, and then among many more stray bytes. */
  private static boolean isMostlyUtf8(Sample sample) {
    int valid = 0;
    int stray = 0;
    for (int i = sample.skipAscii(0); i < sample.length(); i = sample.skipAscii(i)) {
      int length = Utf8.sequenceLength(sample.bytes(), i, sample.length());
      if (length == 0 && isCut(sample, i)) {
        break;
      }
      valid += length;
      stray += length == 0 ? 1 : 0;
      i += Math.max(1, length);
    }
    return valid >= stray;
  }

  private static boolean isCut(Sample sample, int index) {
    return !sample.complete()
        && sample.length() - index < LONGEST_CHARACTER
        && sample.bytes()[sample.length() - 1] < 0;
  }
}
