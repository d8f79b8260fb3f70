package dev.jted.file.encoding;

import java.util.HashMap;
import java.util.Map;

/**
 * What some bytes say in one character set, counted once for all the languages that use it.
 *
 * @param counts of each character beyond ASCII
 * @param misfits how many of those are not {@linkplain Plausibility plausible} where they stand
 */
record Reading(String text, Map<Integer, Integer> counts, int ascii, int beyondAscii, int misfits) {
  /** A second byte that one character set swallows is a character to be paid for in another. */
  private static final double ASCII_BITS = 5;

  private static final double MISFIT_BITS = 9;

  static Reading of(String text) {
    int[] padded = ("  " + text + "  ").codePoints().toArray();
    var counts = new HashMap<Integer, Integer>();
    int beyondAscii = 0;
    int misfits = 0;
    for (int i = 2; i < padded.length - 2; i++) {
      if (padded[i] >= 0x80) {
        counts.merge(padded[i], 1, Integer::sum);
        beyondAscii++;
        misfits += Plausibility.fits(padded, i) ? 0 : 1;
      }
    }
    return new Reading(text, counts, padded.length - 4 - beyondAscii, beyondAscii, misfits);
  }

  /** The share of the characters beyond ASCII that fit their neighbours and the language. */
  double plausibility(WritingSystem system) {
    int foreign = 0;
    for (Map.Entry<Integer, Integer> count : counts.entrySet()) {
      foreign += system.lacks(count.getKey()) ? count.getValue() : 0;
    }
    return beyondAscii == 0 ? 0 : 1 - (double) Math.max(misfits, foreign) / beyondAscii;
  }

  double surprise(WritingSystem system) {
    double bits = ascii * ASCII_BITS + misfits * MISFIT_BITS;
    for (Map.Entry<Integer, Integer> count : counts.entrySet()) {
      bits += system.surprise(count.getKey(), count.getValue());
    }
    return bits;
  }
}
