package dev.jted.file.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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

  /** Windows-1252 is so much the commonest that a rival must be clearly better. */
  private static final double HEAD_START = 0.04;

  private static final double ONE_LANGUAGE_BONUS = 0.1;

  private static final List<String> USUAL_SUSPECTS =
      List.of("Shift_JIS", "windows-31j", "windows-1250", "ISO-8859-2", "windows-1254");

  private static final Map<String, String> COMMONER_LOOK_ALIKES =
      Map.of("MACCYRILLIC", "windows-1251", "ISO-8859-7", "windows-1253");

  private LegacyGuess() {}

  /** The best character set, or UTF-8, which shows the bytes, if none makes sense of them. */
  static Charset of(Sample sample) {
    byte[] excerpt = excerpt(sample);
    Charset best = Charset.forName("windows-1252");
    double bestScore = score(excerpt, best) + HEAD_START;
    for (String name : rivals(excerpt)) {
      if (Charset.isSupported(name) && Charset.forName(name).canEncode()) {
        double score = score(excerpt, Charset.forName(name));
        if (score > bestScore) {
          best = Charset.forName(name);
          bestScore = score;
        }
      }
    }
    return bestScore >= GOOD_ENOUGH ? best : UTF_8;
  }

  private static double score(byte[] excerpt, Charset charset) {
    String text = new String(excerpt, charset);
    return Plausibility.of(text) + (Alphabets.isOneLanguage(text) ? ONE_LANGUAGE_BONUS : 0);
  }

  /** In order of preference. */
  private static List<String> rivals(byte[] excerpt) {
    var detector = new UniversalDetector();
    detector.handleData(excerpt);
    detector.dataEnd();
    String detected = detector.getDetectedCharset();
    var names = new ArrayList<String>();
    if (detected != null) {
      names.add(COMMONER_LOOK_ALIKES.getOrDefault(detected, detected));
      names.add(detected);
    }
    names.addAll(USUAL_SUSPECTS);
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
