package dev.jted.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Picks a character set for text that is not Unicode. The statistical detector needs a paragraph
 * and knows no Central European text, so its answer competes with the usual suspects, and the one
 * that gives the most {@linkplain Plausibility plausible} words wins.
 */
final class LegacyGuess {
  private static final int EXCERPT_LIMIT = 16 * 1024;

  /** How much ASCII to keep on either side of the bytes in question. */
  private static final int CONTEXT = 8;

  private static final double GOOD_ENOUGH = 0.75;

  private LegacyGuess() {}

  /** The best character set, or UTF-8, which shows the bytes, if none makes sense of them. */
  static Charset of(Sample sample) {
    byte[] excerpt = excerpt(sample);
    Charset best = Charset.forName("windows-1252");
    double bestScore = Plausibility.of(new String(excerpt, best));
    for (String name : bestScore < 1 ? rivals(excerpt) : List.<String>of()) {
      if (Charset.isSupported(name) && Charset.forName(name).canEncode()) {
        double score = Plausibility.of(new String(excerpt, Charset.forName(name)));
        if (score > bestScore) {
          best = Charset.forName(name);
          bestScore = score;
        }
      }
    }
    return bestScore >= GOOD_ENOUGH ? best : UTF_8;
  }

  /** In order of preference. */
  private static List<String> rivals(byte[] excerpt) {
    var detector = new UniversalDetector();
    detector.handleData(excerpt);
    detector.dataEnd();
    String detected = detector.getDetectedCharset();
    var names = new ArrayList<>(List.of("Shift_JIS", "windows-31j", "windows-1250", "ISO-8859-2"));
    if (detected != null) {
      names.addFirst(detected);
    }
    return names;
  }

  /** The sample without its long stretches of ASCII, which say nothing. */
  private static byte[] excerpt(Sample sample) {
    var out = new ByteArrayOutputStream();
    int copied = 0;
    for (int i = sample.skipAscii(0); i < sample.length() && out.size() < EXCERPT_LIMIT; ) {
      int from = Math.max(copied, i - CONTEXT);
      copied = Math.min(sample.length(), i + 1 + CONTEXT);
      out.write(sample.bytes(), from, copied - from);
      i = sample.skipAscii(i + 1);
    }
    return out.toByteArray();
  }
}
