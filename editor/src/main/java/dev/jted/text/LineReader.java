package dev.jted.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.NoSuchElementException;

/**
 * Splits a stream of UTF-8 into lines, as {@link Text} does, in memory bounded by the longest line.
 * A final line end is not followed by an empty line.
 */
public final class LineReader implements Iterator<LineReader.Line> {
  private static final int BLOCK = 16 * 1024;

  /**
   * One line.
   *
   * @param start the offset of its first byte
   * @param length the bytes of its content
   * @param ending LF, CRLF, or nothing for a last line without one
   */
  public record Line(long start, int length, String content, String ending) {
    /** Where the content stops. */
    public long end() {
      return start + length;
    }

    /** Where the next line starts. */
    public long next() {
      return end() + ending.length();
    }
  }

  private final InputStream in;
  private byte[] buffer = new byte[BLOCK];
  private int from;
  private int to;
  private int afterLastEnd;
  private long offset;

  public LineReader(InputStream in) {
    this.in = in;
  }

  public LineReader(Text text, int firstLine) {
    this.offset = text.lineStart(firstLine);
    this.in = text.stream(offset);
  }

  @Override
  public boolean hasNext() {
    return from < to || fill();
  }

  /** Whether the next line has been read from the stream already. */
  public boolean holdsALine() {
    return from < afterLastEnd;
  }

  @Override
  public Line next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    int scanned = 0;
    do {
      for (int i = from + scanned; i < to; i++) {
        if (buffer[i] == '\n') {
          return i > from && buffer[i - 1] == '\r' ? take(i - 1, "\r\n") : take(i, "\n");
        }
      }
      scanned = to - from;
    } while (fill());
    return take(to, "");
  }

  private Line take(int end, String ending) {
    var line = new Line(offset, end - from, Utf8.decode(buffer, from, end), ending);
    offset = line.next();
    from = end + ending.length();
    return line;
  }

  private boolean fill() {
    if (from > 0) {
      System.arraycopy(buffer, from, buffer, 0, to - from);
      to -= from;
      from = 0;
    } else if (to == buffer.length) {
      buffer = Arrays.copyOf(buffer, Math.multiplyExact(to, 2));
    }
    try {
      int count = in.read(buffer, to, buffer.length - to);
      int before = to;
      to += Math.max(0, count);
      afterLastEnd = afterLastEndFrom(before);
      return count > 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private int afterLastEndFrom(int start) {
    for (int i = to; i > start; i--) {
      if (buffer[i - 1] == '\n') {
        return i;
      }
    }
    return 0;
  }
}
