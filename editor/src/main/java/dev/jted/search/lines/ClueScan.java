package dev.jted.search.lines;

import dev.jted.search.exact.Clues;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Finds the places in raw bytes at which an exact search may match, whatever their case.
 *
 * <p>The quick compiler has no vector instructions, so a long clue is sought by skipping: the last
 * two bytes under it say how far it can move on. A short one cannot move far, and is sought by its
 * first and last byte at eight places at once.
 */
final class ClueScan {
  private static final int SHORTEST_FOR_SKIPPING = 7;
  private static final int PAIRS = 1 << 10;

  /** The bits that tell letters apart, whatever their case. */
  private static final int LETTER = 0x1F;

  /** The bit that makes a letter small. That it also confuses some signs does no harm. */
  private static final int SMALL = 0x20;

  private final byte[] clue;
  private final boolean needsNonAscii;
  private final byte[] skips = new byte[PAIRS];

  ClueScan(Clues clues) {
    clue = clues.ascii().getBytes(StandardCharsets.US_ASCII);
    needsNonAscii = clues.needsNonAscii();
    for (int i = 0; i < clue.length; i++) {
      clue[i] = (byte) (clue[i] | SMALL);
    }
    Arrays.fill(skips, (byte) (clue.length - 1));
    for (int i = 1; i < clue.length; i++) {
      skips[pair(clue[i - 1], clue[i])] = (byte) (clue.length - 1 - i);
    }
  }

  /** The index of the next such place in a span, or -1. */
  int next(byte[] bytes, int from, int to) {
    if (clue.length == 0) {
      int at = needsNonAscii ? ByteScans.nonAscii(bytes, from, to) : from;
      return at < to ? at : -1;
    }
    return clue.length < SHORTEST_FOR_SKIPPING ? byEnds(bytes, from, to) : bySkips(bytes, from, to);
  }

  private int bySkips(byte[] bytes, int from, int to) {
    int stride = clue.length - 1;
    for (int last = from + stride; (last = stride(bytes, last, to, skips, stride)) < to; ) {
      int skip = skips[pair(bytes[last - 1], bytes[last])];
      if (skip == 0 && isAt(bytes, last - stride)) {
        return last - stride;
      }
      last += Math.max(1, skip);
    }
    return -1;
  }

  /** The usual case, apart so that it stays in registers and need not wait for the table. */
  private static int stride(byte[] bytes, int from, int to, byte[] skips, int stride) {
    int last = from;
    while (last < to && skips[pair(bytes[last - 1], bytes[last])] == stride) {
      last += stride;
    }
    return last;
  }

  private int byEnds(byte[] bytes, int from, int to) {
    int gap = clue.length - 1;
    for (int at = from; ; at++) {
      at = ByteScans.pairIgnoringCase(bytes, at, to, clue[0], clue[gap], gap);
      if (at + gap >= to) {
        return -1;
      }
      if (isAt(bytes, at)) {
        return at;
      }
    }
  }

  private boolean isAt(byte[] bytes, int at) {
    for (int i = 0; i < clue.length; i++) {
      if ((bytes[at + i] | SMALL) != clue[i]) {
        return false;
      }
    }
    return true;
  }

  private static int pair(int first, int second) {
    return ((first & LETTER) << 5) | (second & LETTER);
  }
}
