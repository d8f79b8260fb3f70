package dev.jted.file.encoding;

import dev.jted.failure.Failures;
import dev.jted.text.Utf8;
import java.io.IOException;

/** The text has a character that the encoding cannot hold. */
public final class UnencodableException extends IOException implements Failures.Worded {
  private final long offset;
  private final String character;

  UnencodableException(Encoding encoding, long offset, int codePoint) {
    super(encoding.label() + " cannot hold " + name(codePoint));
    this.offset = offset;
    this.character = Character.toString(codePoint);
  }

  /** Where the character starts in the UTF-8 text. */
  public long offset() {
    return offset;
  }

  public String character() {
    return character;
  }

  private static String name(int codePoint) {
    if (Utf8.isEscapedByte(codePoint)) {
      return "a stray byte";
    }
    String number = "U+%04X".formatted(codePoint);
    return Character.isISOControl(codePoint)
        ? number
        : Character.toString(codePoint) + " (" + number + ")";
  }
}
