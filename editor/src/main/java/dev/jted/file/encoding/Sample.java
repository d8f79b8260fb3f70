package dev.jted.file.encoding;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * The first bytes of a file, from which its format is told.
 *
 * @param complete whether nothing follows; otherwise the last character may be cut
 */
@SuppressWarnings("ArrayRecordComponent") // A view of a buffer, never compared or kept.
record Sample(byte[] bytes, int length, boolean complete) {
  /** Every reader looks at this much, so all of them come to the same format. */
  static final int LIMIT = 1 << 20;

  /** What a stream must give before it is judged, unless it has given a line. */
  private static final int ENOUGH = 4096;

  private static final long HIGH_BITS = 0x8080808080808080L;
  private static final long LOW_BITS = 0x0101010101010101L;

  static Sample of(byte[] bytes, int length) {
    return new Sample(bytes, Math.min(length, LIMIT), length < LIMIT);
  }

  static Sample read(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(LIMIT);
    return of(bytes, bytes.length);
  }

  /** Takes what has arrived, and waits for no more than the first line. */
  static Sample readAvailable(InputStream in) throws IOException {
    var bytes = new byte[ENOUGH];
    int length = 0;
    boolean hasLine = false;
    while (length < LIMIT && ((!hasLine && length < ENOUGH) || in.available() > 0)) {
      if (length == bytes.length) {
        bytes = Arrays.copyOf(bytes, Math.min(LIMIT, 4 * length));
      }
      int count = in.read(bytes, length, bytes.length - length);
      if (count < 0) {
        return new Sample(bytes, length, true);
      }
      length += count;
      hasLine = hasLine || new Sample(bytes, length, false).contains('\n', length);
    }
    return new Sample(bytes, length, false);
  }

  int at(int index) {
    return bytes[index] & 0xFF;
  }

  boolean startsWith(byte[] prefix) {
    return Arrays.equals(bytes, 0, Math.min(length, prefix.length), prefix, 0, prefix.length);
  }

  /** Looks at eight bytes at a time: search asks this of every file. */
  boolean contains(int octet, int within) {
    int end = Math.min(length, within);
    var words = ByteBuffer.wrap(bytes);
    int i = 0;
    for (; i + Long.BYTES <= end; i += Long.BYTES) {
      long zeroed = words.getLong(i) ^ (octet * LOW_BITS);
      if (((zeroed - LOW_BITS) & ~zeroed & HIGH_BITS) != 0) {
        return true;
      }
    }
    while (i < end && bytes[i] != octet) {
      i++;
    }
    return i < end;
  }

  /** The first index from {@code from} on that is not ASCII, or the length. */
  int skipAscii(int from) {
    int i = from;
    // Not a buffer's getLong: this runs before the first frame, when its calls are still
    // interpreted.
    byte[] b = bytes;
    while (i + 8 <= length
        && (b[i] | b[i + 1] | b[i + 2] | b[i + 3] | b[i + 4] | b[i + 5] | b[i + 6] | b[i + 7])
            >= 0) {
      i += 8;
    }
    while (i < length && bytes[i] >= 0) {
      i++;
    }
    return i;
  }

  InputStream stream(int from) {
    return new ByteArrayInputStream(bytes, from, length - from);
  }
}
