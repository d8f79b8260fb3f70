package dev.jted.file.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;

/**
 * Picks a character set for text that is not Unicode: the one in which it is least surprising, in
 * any {@link WritingSystem}. Mozilla's detector would need a paragraph, and knows neither Arabic
 * nor Central European text. All weights are in bits.
 */
final class LegacyGuess {
  private static final int EXCERPT_LIMIT = 4 * 1024;

  /** How much ASCII to keep on either side of the bytes in question. */
  private static final int CONTEXT = 8;

  private static final double GOOD_ENOUGH = 0.75;
  private static final double LOCALES_VOTE = 8;

  /** A rival that is closer than this makes a guess doubtful. */
  private static final double CLEAR_LEAD = 4;

  /** What each further character set of a writing system costs. */
  private static final double LESS_COMMON = 1.5;

  /** What a byte costs that is taken for damage to UTF-8, on top of a character's place. */
  private static final double STRAY_BYTE = 6;

  private static final String UNDECODABLE = "\uFFFD";

  private record Candidate(Charset charset, Reading reading, double surprise) {}

  private final byte[] excerpt;
  private final UserLocale locale;

  LegacyGuess(Sample sample, UserLocale locale) {
    this.excerpt = excerpt(sample);
    this.locale = locale;
  }

  /**
   * The best character set, or UTF-8, which shows the bytes, if none makes sense of them.
   *
   * @param mayBeUtf8 whether UTF-8 with some stray bytes is to compete as well
   */
  Detection.Verdict verdict(boolean mayBeUtf8) {
    List<Candidate> ranked = candidates();
    if (mayBeUtf8) {
      ranked.add(damagedUtf8());
    }
    ranked.sort(Comparator.comparingDouble(Candidate::surprise));
    if (ranked.isEmpty()) {
      return Detection.Verdict.sure(Encoding.UTF_8);
    }
    Candidate best = ranked.getFirst();
    var chosen = new Encoding(best.charset, false);
    // Windows-1252 is what anyone would try first, so it needs less excuse.
    double lead = best.charset.name().equals("windows-1252") ? CLEAR_LEAD / 2 : CLEAR_LEAD;
    Optional<EncodingDoubt> doubt =
        ranked.stream()
            .filter(rival -> rival.surprise - best.surprise < lead)
            .filter(rival -> !rival.reading.text().equals(best.reading.text()))
            .findFirst()
            .map(rival -> new EncodingDoubt(chosen, new Encoding(rival.charset, false)));
    return new Detection.Verdict(chosen, doubt);
  }

  private List<Candidate> candidates() {
    var readings = new HashMap<Charset, Reading>();
    var all = new ArrayList<Candidate>();
    for (WritingSystem system : WritingSystem.ALL) {
      double rarity = system.rarity() - (locale.writes(system) ? LOCALES_VOTE : 0);
      for (Charset charset : system.charsets()) {
        Reading reading =
            readings.computeIfAbsent(charset, _ -> Reading.of(new String(excerpt, charset)));
        double place =
            LESS_COMMON * system.charsets().indexOf(charset)
                - (locale.names(charset) ? LOCALES_VOTE / 2 : 0);
        if (reading.plausibility(system) >= GOOD_ENOUGH) {
          all.add(new Candidate(charset, reading, rarity + place + reading.surprise(system)));
        }
      }
    }
    return all;
  }

  private Candidate damagedUtf8() {
    String text = new String(excerpt, UTF_8);
    Reading reading = Reading.of(text.replace(UNDECODABLE, " "));
    long strays = text.chars().filter(c -> c == UNDECODABLE.charAt(0)).count();
    double least = WritingSystem.ALL.stream().mapToDouble(reading::surprise).min().orElseThrow();
    return new Candidate(UTF_8, reading, least + strays * STRAY_BYTE);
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
