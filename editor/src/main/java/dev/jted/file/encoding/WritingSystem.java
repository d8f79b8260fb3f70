package dev.jted.file.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * How a group of languages is written, as far as it takes to say how surprising a character is in
 * them. Surprise is in bits, so it adds up over a text.
 *
 * @param rarity the surprise that a file is written so at all
 * @param common the characters beyond ASCII, the commonest first
 */
record WritingSystem(List<String> languages, int rarity, List<Charset> charsets, String common) {
  static final List<WritingSystem> ALL = read();

  private static final int END_OF_LATIN = 0x250;
  private static final int START_OF_CJK = 0x3000;

  private static final double FOREIGN_LETTER = 13;
  private static final double CAPITAL = 2.5;
  private static final String COMMON_SIGNS = "’“”‘–—…«»€£¥°²³½±×©®§¿¡·•\u00A0،؟№，。、：（）「」！？；\u3000";

  /** The words of a Latin alphabet are mostly ASCII, so each accent is a surprise in itself. */
  private static final double ACCENT = 2;

  private static final int FIRST_FEW = 2;
  private static final double REPEATED_ACCENT = 4.5;

  /** A hundred times "São" is one word, and no proof of a language that has more of its accent. */
  double surprise(int c, int times) {
    int repeats = c < END_OF_LATIN && !lacks(c) ? Math.max(0, times - FIRST_FEW) : 0;
    return (times - repeats) * surprise(c) + repeats * REPEATED_ACCENT;
  }

  private double surprise(int c) {
    if (!Character.isLetter(c) && Character.getType(c) != Character.NON_SPACING_MARK) {
      return COMMON_SIGNS.indexOf(c) >= 0 ? 5 : 10;
    }
    if (c >= START_OF_CJK) {
      return isEastAsian() ? eastAsianSurprise(c) : 2 * FOREIGN_LETTER;
    }
    int lower = common.indexOf(c) >= 0 ? c : Character.toLowerCase(c);
    int rank = common.indexOf(lower);
    if (rank < 0) {
      return isEastAsian() ? 2 * FOREIGN_LETTER : FOREIGN_LETTER;
    }
    // In most alphabets, frequency falls by about the same factor from each letter to the next.
    double halving = Math.max(2, common.length() / 5.0);
    double bits = 0.6 + Math.log(halving) / Math.log(2) + rank / halving;
    return bits + (c == lower ? 0 : CAPITAL) + (c < END_OF_LATIN ? ACCENT : 0);
  }

  /** Whether this is a letter of some other alphabet. */
  boolean lacks(int c) {
    return c < START_OF_CJK
        && Character.isLetter(c)
        && common.indexOf(c) < 0
        && common.indexOf(Character.toLowerCase(c)) < 0;
  }

  private boolean isEastAsian() {
    return common.charAt(0) >= START_OF_CJK;
  }

  private double eastAsianSurprise(int c) {
    boolean isKana = c >= 0x3040 && c <= 0x30FF;
    if (isKana && languages.contains("ja")) {
      return 6.5;
    }
    // Korean has fewer everyday syllables than the others have ideographs.
    double everyday = languages.contains("ko") ? 12.5 : 13.5;
    return common.indexOf(c) >= 0 ? 9 : isEveryday(c) ? everyday : 19;
  }

  /** Each national standard has its everyday characters in a block of their own. */
  private boolean isEveryday(int c) {
    byte[] bytes = Character.toString(c).getBytes(charsets.getFirst());
    int lead = bytes.length == 2 ? bytes[0] & 0xFF : 0;
    return switch (languages.getFirst()) {
      case "ja" -> lead >= 0x88 && lead <= 0x97;
      case "zh" -> lead >= 0xB0 && lead <= 0xD7 && (bytes[1] & 0xFF) > 0xA0;
      case "ko" -> lead >= 0xB0 && lead <= 0xC8;
      default -> lead >= 0xA4 && lead <= 0xC5;
    };
  }

  private static List<WritingSystem> read() {
    try (InputStream in = WritingSystem.class.getResourceAsStream("writing.txt")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> parse(line.split(" +", -1)))
          .filter(system -> !system.charsets.isEmpty())
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static WritingSystem parse(String[] columns) {
    List<Charset> charsets =
        Arrays.stream(columns[2].split(",", -1))
            .filter(Charset::isSupported)
            .map(Charset::forName)
            .toList();
    return new WritingSystem(
        List.of(columns[0].split(",", -1)), Integer.parseInt(columns[1]), charsets, columns[3]);
  }
}
