package dev.jted.search.lines;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Scans of an array that take eight bytes at a time. */
final class ByteScans {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long LOW_BITS = 0x7F7F7F7F7F7F7F7FL;
  private static final long ONES = 0x0101010101010101L;
  private static final long NEWLINES = '\n' * ONES;
  private static final long RETURNS = '\r' * ONES;
  private static final long SMALL = 0x20 * ONES;

  private ByteScans() {}

  /** Whether the first bytes are all ASCII, with no NUL and no CR. */
  static boolean arePlainAscii(byte[] bytes, int length) {
    long seen = 0;
    int at = 0;
    for (; at <= length - 4 * Long.BYTES; at += 4 * Long.BYTES) {
      // Written out, as the quick compiler unrolls no loop.
      seen |=
          oddBytes(bytes, at)
              | oddBytes(bytes, at + 8)
              | oddBytes(bytes, at + 16)
              | oddBytes(bytes, at + 24);
    }
    for (; at < length; at++) {
      seen |= bytes[at] <= 0 || bytes[at] == '\r' ? -1 : 0;
    }
    return (seen & ~LOW_BITS) == 0;
  }

  /** The index of the first byte outside ASCII in a span, or the span's end. */
  static int nonAscii(byte[] bytes, int from, int to) {
    int at = from;
    while (at <= to - Long.BYTES && ((long) WORDS.get(bytes, at) & ~LOW_BITS) == 0) {
      at += Long.BYTES;
    }
    while (at < to && bytes[at] >= 0) {
      at++;
    }
    return at;
  }

  /**
   * Passes over indexes at which two small letters do not stand {@code gap} apart in either case.
   * It may stop early, as it does near the span's end, so the caller must look for itself.
   */
  static int pairIgnoringCase(byte[] bytes, int from, int to, byte first, byte second, int gap) {
    long firsts = first * ONES;
    long seconds = second * ONES;
    int at = from;
    for (int last = to - gap - Long.BYTES; at <= last; at += Long.BYTES) {
      long zeroed =
          (((long) WORDS.get(bytes, at) | SMALL) ^ firsts)
              | (((long) WORDS.get(bytes, at + gap) | SMALL) ^ seconds);
      long flags = (zeroed - ONES) & ~zeroed & ~LOW_BITS;
      if (flags != 0) {
        return at + Long.numberOfTrailingZeros(flags) / Byte.SIZE;
      }
    }
    return at;
  }

  static int countNewlines(byte[] bytes, int from, int to) {
    int count = 0;
    int at = from;
    for (; at <= to - 4 * Long.BYTES; at += 4 * Long.BYTES) {
      long sums =
          (flags(bytes, at) >>> 7)
              + (flags(bytes, at + 8) >>> 7)
              + (flags(bytes, at + 16) >>> 7)
              + (flags(bytes, at + 24) >>> 7);
      // The product sums the bytes in its top one. To the quick compiler, bitCount is a call.
      count += (int) ((sums * ONES) >>> 56);
    }
    for (; at < to; at++) {
      count += bytes[at] == '\n' ? 1 : 0;
    }
    return count;
  }

  /** The index of the first line feed in a span, or the span's end. */
  static int lineEnd(byte[] bytes, int from, int to) {
    int at = from;
    for (; at <= to - Long.BYTES; at += Long.BYTES) {
      long flags = flags(bytes, at);
      if (flags != 0) {
        return at + Long.numberOfTrailingZeros(flags) / Byte.SIZE;
      }
    }
    while (at < to && bytes[at] != '\n') {
      at++;
    }
    return at;
  }

  /** The index after the last line feed in a span, or the span's start. */
  static int lineStart(byte[] bytes, int from, int to) {
    int at = to;
    for (; at >= from + Long.BYTES; at -= Long.BYTES) {
      long flags = flags(bytes, at - Long.BYTES);
      if (flags != 0) {
        return at - Long.numberOfLeadingZeros(flags) / Byte.SIZE;
      }
    }
    while (at > from && bytes[at - 1] != '\n') {
      at--;
    }
    return at;
  }

  /** Some top bit is set if any of eight bytes is a NUL, a CR or outside ASCII. */
  private static long oddBytes(byte[] bytes, int at) {
    long word = (long) WORDS.get(bytes, at);
    return word | (word - ONES) | ((word ^ RETURNS) - ONES);
  }

  /** The top bit of each of eight bytes that is a line feed. */
  private static long flags(byte[] bytes, int at) {
    long zeroed = (long) WORDS.get(bytes, at) ^ NEWLINES;
    return ~(((zeroed & LOW_BITS) + LOW_BITS) | zeroed | LOW_BITS);
  }
}
