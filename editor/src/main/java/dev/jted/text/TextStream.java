package dev.jted.text;

import java.io.InputStream;

/** Reads a text from an offset to its end. */
final class TextStream extends InputStream {
  private final Text text;
  private long position;

  TextStream(Text text, long from) {
    this.text = text;
    this.position = from;
  }

  @Override
  public int read() {
    return position < text.length() ? text.byteAt(position++) : -1;
  }

  @Override
  public int read(byte[] out, int at, int wanted) {
    int count = (int) Math.min(wanted, text.length() - position);
    text.copy(position, out, at, count);
    position += count;
    return count == 0 && wanted > 0 ? -1 : count;
  }
}
