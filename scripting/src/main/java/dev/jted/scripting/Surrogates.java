package dev.jted.scripting;

import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Tells what a lone surrogate in a script's output is. U+DC80 to U+DCFF stand for invalid bytes,
 * but they are also what is left of many an emoji that {@code slice} cuts in two. One counts as a
 * byte only if the script was given that byte or spells one. Any other becomes U+FFFD.
 */
final class Surrogates {
  static final String AMBIGUOUS =
      "The script cut a character in two, and its half looks like an invalid byte of this text."
          + " Use [...line] to work on whole characters";

  private static final int FIRST_BYTE = 0xDC80;
  private static final int BYTES = 0x80;
  private static final int REPLACEMENT = 0xFFFD;

  /** A number or an escape in the stand-ins' block that is not the second half of a pair. */
  private static final Pattern SPELT_BYTE =
      Pattern.compile("(?i)(?:0x|(?<!\\\\ud[89ab]\\p{XDigit}{2})\\\\u\\{?)dc\\p{XDigit}{2}");

  /** Output that holds both a byte and a half, with no telling which is which. */
  static final class Ambiguous extends RuntimeException {
    Ambiguous() {
      super(AMBIGUOUS);
    }
  }

  // The stand-ins that the script has met alone, and those that it has met as half of a pair.
  private final BitSet alone = new BitSet(BYTES);
  private final BitSet paired = new BitSet(BYTES);

  /** Whether there is anything for {@link #mend} to do. Quick, as it is asked of every result. */
  static boolean anyAlone(List<String> texts) {
    for (String text : texts) {
      if (anyAlone(text)) {
        return true;
      }
    }
    return false;
  }

  static boolean anyAlone(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isSurrogate(text.charAt(i))
          && !Character.isSupplementaryCodePoint(text.codePointAt(i++))) {
        return true;
      }
    }
    return false;
  }

  /** Call with each text that the script is given. */
  void note(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (isStandIn(text.charAt(i))) {
        (endsPair(text, i) ? paired : alone).set(text.charAt(i) - FIRST_BYTE);
      }
    }
  }

  void noteSource(String source) {
    note(source);
    if (SPELT_BYTE.matcher(source).find()) {
      alone.set(0, BYTES);
    }
  }

  Surrogates copy() {
    var copy = new Surrogates();
    copy.alone.or(alone);
    copy.paired.or(paired);
    return copy;
  }

  /**
   * The output with U+FFFD for each half of a character.
   *
   * @param madeFrom the text that the output comes from; asked for only in a doubtful case
   * @throws Ambiguous if, beside that text, the output has lost a pair and gained its half
   */
  List<String> mend(List<String> output, Supplier<List<String>> madeFrom) {
    if (!anyAlone(output)) {
      return output;
    }
    if (alone.intersects(paired)) {
      requireNoPairCut(Counts.of(madeFrom.get()), Counts.of(output));
    }
    return output.stream().map(this::withoutHalves).toList();
  }

  private void requireNoPairCut(Counts before, Counts after) {
    if (alone.stream()
        .anyMatch(i -> after.alone[i] > before.alone[i] && after.paired[i] < before.paired[i])) {
      throw new Ambiguous();
    }
  }

  private String withoutHalves(String text) {
    var mended = new StringBuilder(text.length());
    text.codePoints().forEach(point -> mended.appendCodePoint(isHalf(point) ? REPLACEMENT : point));
    return mended.toString();
  }

  private boolean isHalf(int point) {
    return Character.getType(point) == Character.SURROGATE
        && !(isStandIn(point) && alone.get(point - FIRST_BYTE));
  }

  private static boolean isStandIn(int unit) {
    return unit >= FIRST_BYTE && unit < FIRST_BYTE + BYTES;
  }

  private static boolean endsPair(String text, int index) {
    return index > 0 && Character.isHighSurrogate(text.charAt(index - 1));
  }

  /** How often each stand-in occurs alone, and as half of a pair. */
  private static final class Counts {
    final int[] alone = new int[BYTES];
    final int[] paired = new int[BYTES];

    static Counts of(List<String> texts) {
      var counts = new Counts();
      for (String text : texts) {
        for (int i = 0; i < text.length(); i++) {
          if (isStandIn(text.charAt(i))) {
            (endsPair(text, i) ? counts.paired : counts.alone)[text.charAt(i) - FIRST_BYTE]++;
          }
        }
      }
      return counts;
    }
  }
}
