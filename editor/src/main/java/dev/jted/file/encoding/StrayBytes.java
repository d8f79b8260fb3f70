package dev.jted.file.encoding;

import dev.jted.task.Interrupts;
import dev.jted.text.Text;
import dev.jted.text.Utf8;
import java.io.ByteArrayOutputStream;
import java.util.OptionalLong;

/**
 * How a text holds the bytes that its file's encoding cannot explain: as invalid UTF-8, which no
 * decoded character can be mistaken for. Most stand for themselves. An ASCII byte would read as a
 * character and a lead byte could form one with its neighbours, so those take three bytes: U+DC00
 * plus their value, in the form that UTF-8 forbids.
 */
public final class StrayBytes {
  static final int WRAPPED_LENGTH = 3;

  private static final int BLOCK = 64 * 1024;

  private StrayBytes() {}

  /** The offset of the first one in a text. */
  public static OptionalLong firstIn(Text text) {
    for (long from = 0; from < text.length(); ) {
      Interrupts.check();
      byte[] block = text.bytes(from, text.snap(from + BLOCK));
      for (int at = 0; at < block.length; ) {
        int length = Utf8.sequenceLength(block, at, block.length);
        if (length == 0) {
          return OptionalLong.of(from + at);
        }
        at += length;
      }
      from += block.length;
    }
    return OptionalLong.empty();
  }

  static void write(int octet, ByteArrayOutputStream text) {
    if (octet < 0x80 || (octet >= 0xC2 && octet <= 0xF4)) {
      text.write(0xED);
      text.write(0xB0 | (octet >> 6));
      text.write(0x80 | (octet & 0x3F));
    } else {
      text.write(octet);
    }
  }

  /** The byte whose three-byte form starts at an index, or -1. */
  static int unwrap(byte[] text, int at, int end) {
    boolean wrapped =
        at + WRAPPED_LENGTH <= end
            && text[at] == (byte) 0xED
            && (text[at + 1] & 0xFC) == 0xB0
            && Utf8.isContinuation(text[at + 2]);
    return wrapped ? ((text[at + 1] & 3) << 6) | (text[at + 2] & 0x3F) : -1;
  }
}
