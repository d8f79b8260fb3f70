package dev.jted.file.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;

/**
 * Reads any bytes in an encoding as UTF-8. A character is taken only if it encodes to the very
 * bytes it came from; all else becomes {@link StrayBytes}. So no guess, however wrong it turns out
 * further on, changes a byte.
 */
final class DecodingStream extends InputStream {
  private static final int CHUNK = 32 * 1024;

  private final InputStream source;
  private final Encoding encoding;
  private final CharsetDecoder decoder;
  private final ByteBuffer input = ByteBuffer.allocate(CHUNK).limit(0);
  private final CharBuffer characters = CharBuffer.allocate(CHUNK);
  private final ByteArrayOutputStream output = new ByteArrayOutputStream();
  private ByteBuffer ready = ByteBuffer.allocate(0);
  private boolean ended;
  private boolean sawStrayBytes;

  DecodingStream(InputStream source, Encoding encoding) {
    this.source = source;
    this.encoding = encoding;
    this.decoder = encoding.charset().newDecoder();
  }

  boolean sawStrayBytes() {
    return sawStrayBytes;
  }

  @Override
  public int read() throws IOException {
    return fill() ? ready.get() & 0xFF : -1;
  }

  @Override
  public int read(byte[] out, int at, int wanted) throws IOException {
    if (wanted > 0 && !fill()) {
      return -1;
    }
    int count = Math.min(wanted, ready.remaining());
    ready.get(out, at, count);
    return count;
  }

  @Override
  public int available() {
    return ready.remaining();
  }

  @Override
  public void close() throws IOException {
    source.close();
  }

  private boolean fill() throws IOException {
    while (!ready.hasRemaining() && !ended) {
      input.compact();
      int count = source.read(input.array(), input.position(), input.remaining());
      ended = count < 0;
      int end = input.position() + Math.max(0, count);
      input.position(0).limit(ended ? end : afterLastLine(end));
      output.reset();
      decode(CHUNK);
      input.limit(end);
      ready = ByteBuffer.wrap(output.toByteArray());
    }
    return ready.hasRemaining();
  }

  /** Encodings with shift states are back in their first state at the end of a line. */
  private int afterLastLine(int end) {
    for (int i = end; i > 0 && encoding.unit() == 1; i--) {
      if (input.get(i - 1) == '\n') {
        return i;
      }
    }
    return end;
  }

  /** Decodes the input, so many characters at a time, but for a last character that is cut. */
  private void decode(int stride) {
    while (input.hasRemaining()) {
      int from = input.position();
      CoderResult result = decodeRun(stride);
      if (input.position() == from && result.isOverflow()) {
        result = decodeRun(2); // A surrogate pair.
      }
      int to = input.position();
      if (to == from) {
        if (result.isUnderflow() && !ended) {
          return;
        }
        keepAsBytes(Math.min(encoding.unit(), input.remaining()));
      } else if (!accept(from, to)) {
        input.position(from);
        if (stride == 1) {
          keepAsBytes(to - from);
        } else {
          decode(1);
        }
      }
    }
  }

  private CoderResult decodeRun(int limit) {
    return decoder.reset().decode(input, characters.clear().limit(limit), false);
  }

  private boolean accept(int from, int to) {
    String run = characters.flip().toString();
    byte[] again = run.getBytes(encoding.charset());
    boolean faithful = Arrays.equals(again, 0, again.length, input.array(), from, to);
    if (faithful) {
      output.writeBytes(run.getBytes(UTF_8));
    }
    return faithful;
  }

  private void keepAsBytes(int count) {
    sawStrayBytes = true;
    for (int i = 0; i < count; i++) {
      StrayBytes.write(input.get() & 0xFF, output);
    }
  }
}
