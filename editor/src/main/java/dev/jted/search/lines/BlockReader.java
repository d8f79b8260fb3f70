package dev.jted.search.lines;

import dev.jted.task.Interrupts;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/**
 * Reads stream after stream in blocks of whole lines, through one array that grows only for a
 * longer line. For one thread.
 */
final class BlockReader {
  /** As much as the editor reads to tell a file's encoding. */
  static final int SIZE = 1 << 20;

  /** The JDK copies each read through a native buffer, which should fit the processor's cache. */
  private static final int READ_SIZE = 128 << 10;

  /** Of a longer line, only this many bytes are given. */
  static final int MAX_LINE = 8 << 20;

  private final byte[] usual = new byte[SIZE];
  private byte[] bytes = usual;
  private InputStream in = InputStream.nullInputStream();
  private boolean drained;
  private int filled;
  private int length;

  // The line number at an index of the block. Lines are counted only when someone asks.
  private int counted;
  private int line;

  /** Turns to a stream and reads its first bytes, which are then the {@linkplain #filled head}. */
  void open(InputStream stream) throws IOException {
    in = stream;
    bytes = usual;
    filled = 0;
    length = 0;
    counted = 0;
    line = 0;
    fill();
  }

  /** Moves to the next block, if there is one. */
  boolean next() throws IOException {
    if (drained && length == filled) {
      return false;
    }
    if (length > 0) {
      boolean cutShort = bytes[length - 1] != '\n';
      line = lineAt(length) + (cutShort ? 1 : 0);
      counted = 0;
      drop(cutShort ? skipRestOfLine() : length);
    }
    while (!drained && bytes.length < MAX_LINE && ByteScans.lineStart(bytes, 0, filled) == 0) {
      bytes = Arrays.copyOf(bytes, bytes.length * 2);
      fill();
    }
    int whole = drained ? filled : ByteScans.lineStart(bytes, 0, filled);
    length = whole > 0 ? whole : filled;
    return length > 0;
  }

  byte[] bytes() {
    return bytes;
  }

  /** How many of the bytes belong to this block. */
  int length() {
    return length;
  }

  /** Whether the block is only the start of a line that is too long. */
  boolean isCutShort() {
    return bytes[length - 1] != '\n' && !(drained && length == filled);
  }

  /** How many of the bytes have been read. */
  int filled() {
    return filled;
  }

  /** The number of the line at an index. Within a block, the indexes asked for must not go down. */
  int lineAt(int index) {
    line += ByteScans.countNewlines(bytes, counted, index);
    counted = index;
    return line;
  }

  /** Reads on until the array holds a line feed, and gives the index after it. */
  private int skipRestOfLine() throws IOException {
    int end;
    do {
      drop(filled);
      end = ByteScans.lineEnd(bytes, 0, filled);
    } while (end == filled && !drained);
    return Math.min(filled, end + 1);
  }

  private void drop(int count) throws IOException {
    filled -= count;
    System.arraycopy(bytes, count, bytes, 0, filled);
    fill();
  }

  private void fill() throws IOException {
    Interrupts.check();
    int count = 0;
    while (count >= 0 && filled < bytes.length) {

      count = in.read(bytes, filled, Math.min(READ_SIZE, bytes.length - filled));
      filled += Math.max(0, count);
    }
    drained = count < 0;
  }
}
