package dev.jted.text;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A run of at most {@link #MAX} bytes. No valid UTF-8 sequence spans two leaves, so each can be
 * counted and decoded alone. Versions of a text share leaves, and with them whatever a leaf has
 * worked out about itself: those caches never need to be invalidated.
 */
final class Leaf implements Node {
  static final int MAX = 4096;
  static final Leaf EMPTY = new Leaf(new byte[0]);

  private static final long HIGH_BITS = 0x8080808080808080L;
  private static final long NEWLINES = 0x0A0A0A0A0A0A0A0AL;

  final byte[] bytes;
  private final int newlines;
  private final int utf16;
  private volatile char @Nullable [] newlineOffsets;
  private Columns.@Nullable Advance advance;

  /** Takes over the array. Counts eight bytes at a time: every byte of a file passes here. */
  Leaf(byte[] bytes) {
    var words = ByteBuffer.wrap(bytes);
    int count = 0;
    long seen = 0;
    int i = 0;
    for (; i + Long.BYTES <= bytes.length; i += Long.BYTES) {
      long word = words.getLong(i);
      long zeroed = word ^ NEWLINES;
      count += Long.bitCount(~(((zeroed & ~HIGH_BITS) + ~HIGH_BITS) | zeroed) & HIGH_BITS);
      seen |= word;
    }
    for (; i < bytes.length; i++) {
      count += bytes[i] == '\n' ? 1 : 0;
      seen |= bytes[i];
    }
    this.bytes = bytes;
    this.newlines = count;
    this.utf16 = (seen & HIGH_BITS) == 0 ? bytes.length : countUtf16(bytes, bytes.length);
  }

  @Override
  public long length() {
    return bytes.length;
  }

  @Override
  public int newlines() {
    return newlines;
  }

  @Override
  public long utf16() {
    return utf16;
  }

  @Override
  public int height() {
    return 0;
  }

  int newlinesBefore(int index) {
    int found = Arrays.binarySearch(newlineOffsets(), (char) index);
    return found >= 0 ? found : -found - 1;
  }

  int indexOfNewline(int nth) {
    return newlineOffsets()[nth];
  }

  int utf16Before(int index) {
    return utf16 == bytes.length ? index : countUtf16(bytes, index);
  }

  /** The index after so many UTF-16 units; half a surrogate pair counts as none of it. */
  int indexOfUtf16(int units) {
    if (utf16 == bytes.length) {
      return units;
    }
    int index = 0;
    for (int left = units; left > 0; ) {
      int length = Math.max(1, Utf8.sequenceLength(bytes, index, bytes.length));
      left -= length == 4 ? 2 : 1;
      index += left < 0 ? 0 : length;
    }
    return index;
  }

  /** How far this leaf, taken as part of one line, moves the column. */
  Columns.Advance advance(int tabWidth) {
    var known = advance;
    if (known == null || known.tabWidth() != tabWidth) {
      known = Columns.Advance.of(Utf8.decode(bytes), tabWidth);
      advance = known;
    }
    return known;
  }

  private char[] newlineOffsets() {
    var offsets = newlineOffsets;
    if (offsets == null) {
      offsets = new char[newlines];
      for (int i = 0, found = 0; found < newlines; i++) {
        if (bytes[i] == '\n') {
          offsets[found++] = (char) i;
        }
      }
      newlineOffsets = offsets;
    }
    return offsets;
  }

  private static int countUtf16(byte[] bytes, int end) {
    int units = 0;
    for (int i = 0; i < end; ) {
      int length = Math.max(1, Utf8.sequenceLength(bytes, i, bytes.length));
      units += length == 4 ? 2 : 1;
      i += length;
    }
    return units;
  }
}
