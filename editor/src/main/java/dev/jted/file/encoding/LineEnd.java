package dev.jted.file.encoding;

/**
 * How a file ends its lines. A text knows only LF and CRLF: a CR file has CR and LF swapped.
 *
 * <p>The swap loses nothing, the rope has only LF to count, and a lone CR in a terminal log stays a
 * character.
 */
public enum LineEnd {
  LF,
  CRLF,
  CR;

  private static final int ESCAPE = 0x1B;

  /** What a new line is in the text. */
  public String inText() {
    return this == CRLF ? "\r\n" : "\n";
  }

  /**
   * The prevailing line end of some UTF-8. Beside an LF or an escape code a lone CR is more likely
   * a terminal's carriage return, so it only counts without them.
   */
  static LineEnd of(byte[] utf8, int length) {
    int lf = 0;
    int crlf = 0;
    boolean cr = false;
    boolean controls = false;
    for (int i = 0; i < length; i++) {
      switch (utf8[i]) {
        case '\n' -> {
          lf++;
          crlf += i > 0 && utf8[i - 1] == '\r' ? 1 : 0;
        }
        case '\r' -> cr = true;
        case 0, ESCAPE -> controls = true;
        default -> {}
      }
    }
    if (lf == 0) {
      return cr && !controls ? CR : LF;
    }
    return crlf > lf - crlf ? CRLF : LF;
  }

  /** Turns each CR into LF and each LF into CR, which is its own inverse. */
  static void swap(byte[] utf8, int from, int to) {
    for (int i = from; i < to; i++) {
      if (utf8[i] == '\r' || utf8[i] == '\n') {
        utf8[i] = (byte) ('\r' + '\n' - utf8[i]);
      }
    }
  }
}
