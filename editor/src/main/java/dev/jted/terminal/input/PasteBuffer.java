package dev.jted.terminal.input;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.jted.text.Text;
import dev.jted.text.TextBuilder;

/** Gathers a bracketed paste up to its end mark, which may be split across reads. */
final class PasteBuffer {
  private static final byte[] END = "\033[201~".getBytes(US_ASCII);

  private final TextBuilder text = new TextBuilder();

  /** How many of the last bytes look like the start of the end mark, and are held back. */
  private int matched;

  /** Takes bytes up to and including the end mark, and returns the index after them. */
  int take(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to && !isComplete()) {
      if (bytes[at] == END[matched]) {
        matched++;
        at++;
      } else {
        releaseHeld();
        int start = at;
        while (at < to && bytes[at] != END[0]) {
          at++;
        }
        text.append(bytes, start, at);
      }
    }
    return at;
  }

  boolean isComplete() {
    return matched == END.length;
  }

  Text text() {
    if (!isComplete()) {
      releaseHeld();
    }
    return text.build();
  }

  private void releaseHeld() {
    text.append(END, 0, matched);
    matched = 0;
  }
}
