package dev.jted.file.encoding;

import dev.jted.text.Utf8;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.util.BitSet;

/** Takes UTF-8 and writes it in an encoding: the inverse of {@link DecodingStream}. */
final class EncodingStream extends OutputStream {
  private static final int CHUNK = 16 * 1024;
  private static final int LONGEST_CHARACTER = 4;

  private final OutputStream sink;
  private final Encoding encoding;
  private final CharsetEncoder encoder;
  private final ByteBuffer input = ByteBuffer.allocate(CHUNK);
  private final CharBuffer characters = CharBuffer.allocate(CHUNK);
  private final ByteBuffer output = ByteBuffer.allocate(CHUNK);
  private final BitSet knownToFit = new BitSet();

  /** The offset in the text of the first byte of {@link #input}. */
  private long offset;

  private int straysInARow;
  private long lastStray;
  private boolean closed;

  EncodingStream(OutputStream sink, Encoding encoding) {
    this.sink = sink;
    this.encoding = encoding;
    this.encoder = encoding.charset().newEncoder();
  }

  @Override
  public void write(int octet) throws IOException {
    write(new byte[] {(byte) octet}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    for (int done = 0; done < length; ) {
      int count = Math.min(length - done, input.remaining());
      input.put(bytes, from + done, count);
      done += count;
      encodeInput(false);
    }
  }

  @Override
  public void flush() throws IOException {
    drainOutput();
    sink.flush();
  }

  @Override
  public void close() throws IOException {
    try (sink) {
      if (!closed) {
        closed = true;
        encodeInput(true);
        drainOutput();
        encoder.flush(output);
        drainOutput();
      }
    }
  }

  private void encodeInput(boolean last) throws IOException {
    byte[] bytes = input.array();
    int end = input.position();
    int at = 0;
    while (at < end) {
      int length = Utf8.sequenceLength(bytes, at, end);
      if (length > 0) {
        putCharacter(codePoint(bytes, at, length), offset + at);
        at += length;
      } else if (!last && end - at < LONGEST_CHARACTER && bytes[end - 1] < 0) {
        break;
      } else {
        int unwrapped = StrayBytes.unwrap(bytes, at, end);
        putStray(unwrapped < 0 ? bytes[at] : (byte) unwrapped, offset + at);
        at += unwrapped < 0 ? 1 : StrayBytes.WRAPPED_LENGTH;
      }
    }
    encodeCharacters(last);
    offset += at;
    input.flip().position(at).compact();
  }

  private static int codePoint(byte[] bytes, int at, int length) {
    int value = length == 1 ? bytes[at] : bytes[at] & (0x7F >> length);
    for (int i = 1; i < length; i++) {
      value = (value << 6) | (bytes[at + i] & 0x3F);
    }
    return value;
  }

  private void putCharacter(int codePoint, long place) throws IOException {
    if (straysInARow > 0 && straysInARow % encoding.unit() != 0) {
      // Half a unit would shift, and so garble, everything after it.
      throw refuse(lastStray, Utf8.decode(new byte[] {(byte) 0xFF}).charAt(0));
    }
    straysInARow = 0;
    if (!knownToFit.get(codePoint)) {
      if (!fits(codePoint)) {
        throw refuse(place, codePoint);
      }
      knownToFit.set(codePoint);
    }
    if (Character.isBmpCodePoint(codePoint)) {
      characters.put((char) codePoint);
    } else {
      characters.put(Character.toChars(codePoint));
    }
  }

  /** Asking the encoder is not enough: Shift-JIS takes ¥ and gives back a backslash. */
  private boolean fits(int codePoint) {
    String character = Character.toString(codePoint);
    Charset charset = encoding.charset();
    return encoding.unit() > 1
        || new String(character.getBytes(charset), charset).equals(character);
  }

  private UnencodableException refuse(long place, int codePoint) {
    closed = true;
    return new UnencodableException(encoding, place, codePoint);
  }

  private void putStray(byte octet, long place) throws IOException {
    encodeCharacters(false);
    if (!output.hasRemaining()) {
      drainOutput();
    }
    output.put(octet);
    straysInARow++;
    lastStray = place;
  }

  private void encodeCharacters(boolean last) throws IOException {
    characters.flip();
    CoderResult result = encoder.encode(characters, output, last);
    while (result.isOverflow()) {
      drainOutput();
      result = encoder.encode(characters, output, last);
    }
    if (result.isError()) {
      result.throwException();
    }
    characters.compact();
  }

  private void drainOutput() throws IOException {
    sink.write(output.array(), 0, output.position());
    output.clear();
  }
}
