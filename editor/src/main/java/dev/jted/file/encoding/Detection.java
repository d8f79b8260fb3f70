package dev.jted.file.encoding;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jted.text.Utf8;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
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

  /** The encoding to read in, and any other that came close. */
  record Verdict(Encoding encoding, Optional<EncodingDoubt> doubt) {
    static Verdict sure(Encoding encoding) {
      return new Verdict(encoding, Optional.empty());
    }
  }

  /**
   * How many of the bytes beyond ASCII are in valid sequences. Legacy text forms those by accident,
   * but in a short text that can be most.
   */
  private enum Utf8Share {
    NEARLY_ALL,
    MOST,
    LITTLE
  }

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

  static Verdict verdict(Sample sample) {
    Encoding marked = marked(sample);
    if (marked != null) {
      return Verdict.sure(marked);
    }
    if (sample.contains(0, NUL_WINDOW)) {
      Charset wide = Utf16Guess.of(sample, NUL_WINDOW);
      return Verdict.sure(wide == null ? Encoding.UTF_8 : new Encoding(wide, false));
    }
    Utf8Share share = utf8Share(sample);
    return share == Utf8Share.NEARLY_ALL
        ? Verdict.sure(Encoding.UTF_8)
        : new LegacyGuess(sample, UserLocale.OWN).verdict(share == Utf8Share.MOST);
  }

  static boolean isBinary(Sample sample) {
    return sample.contains(0, NUL_WINDOW) && verdict(sample).encoding.isUtf8();
  }

  /** Whether the bytes are the text as they stand. */
  static boolean isPlain(Sample sample) {
    boolean crFile =
        !sample.contains('\n', LINE_END_WINDOW) && sample.contains('\r', LINE_END_WINDOW);
    if (crFile || marked(sample) != null) {
      return false;
    }
    if (sample.contains(0, NUL_WINDOW)) {
      return isBinary(sample);
    }
    Utf8Share share = utf8Share(sample);
    return share == Utf8Share.NEARLY_ALL
        || (share == Utf8Share.MOST && verdict(sample).encoding.isUtf8());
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

  private static Utf8Share utf8Share(Sample sample) {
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
    return valid >= 10 * stray
        ? Utf8Share.NEARLY_ALL
        : valid >= stray ? Utf8Share.MOST : Utf8Share.LITTLE;
  }

  private static boolean isCut(Sample sample, int index) {
    return !sample.complete()
        && sample.length() - index < LONGEST_CHARACTER
        && sample.bytes()[sample.length() - 1] < 0;
  }
}
