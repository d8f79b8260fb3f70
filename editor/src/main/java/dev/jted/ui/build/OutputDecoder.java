package dev.jted.ui.build;

import dev.jted.terminal.screen.Style;
import dev.jted.text.Utf8;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Turns a program's bytes into lines, in bounded memory. It keeps colours, lets what follows a
 * carriage return replace the line, and drops every other control code and escape sequence.
 */
final class OutputDecoder {
  /** The bytes of a line that are kept. */
  static final int LONGEST_LINE = 4096;

  private static final int MOST_STYLE_CHANGES = 100;
  private static final int LONGEST_PARAMETERS = 100;
  private static final int TAB_WIDTH = 8;
  private static final int ESCAPE = 0x1B;
  private static final int BELL = 0x07;
  private static final int DELETE = 0x7F;

  private enum DecoderState {
    TEXT,
    ESCAPE,
    CONTROL_SEQUENCE,
    /** A title, a link or the like, up to its terminator. */
    STRING
  }

  private final AnsiStyles styles;
  private final Consumer<OutputLine> lines;
  private final byte[] bytes = new byte[LONGEST_LINE];
  private final StringBuilder parameters = new StringBuilder();

  /** The current line's style changes. Their indexes count bytes until the line is decoded. */
  private final List<OutputLine.StyleChange> changes = new ArrayList<>();

  private DecoderState state = DecoderState.TEXT;
  private Style style = Style.NONE;
  private Style lastWritten = Style.NONE;
  private int length;
  private int column;
  private boolean isCut;
  private boolean hasReturned;

  OutputDecoder(AnsiStyles styles, Consumer<OutputLine> lines) {
    this.styles = styles;
    this.lines = lines;
  }

  void accept(byte[] chunk, int count) {
    for (int i = 0; i < count; i++) {
      accept(chunk[i] & 0xFF);
    }
  }

  private void accept(int octet) {
    if (octet == '\n') {
      // A sequence that never ends must not swallow the rest of the output.
      state = DecoderState.TEXT;
      endLine();
    } else if (octet == ESCAPE) {
      state = DecoderState.ESCAPE;
    } else {
      switch (state) {
        case TEXT -> inText(octet);
        case ESCAPE -> afterEscape(octet);
        case CONTROL_SEQUENCE -> inControlSequence(octet);
        case STRING -> state = octet == BELL ? DecoderState.TEXT : state;
      }
    }
  }

  /** The line that has not ended yet, such as a progress bar. */
  OutputLine unfinished() {
    var text = new StringBuilder();
    var decoded = new ArrayList<OutputLine.StyleChange>(changes.size());
    int from = 0;
    for (OutputLine.StyleChange change : changes) {
      text.append(Utf8.decode(bytes, from, change.index()));
      decoded.add(new OutputLine.StyleChange(text.length(), change.style()));
      from = change.index();
    }
    text.append(Utf8.decode(bytes, from, length)).append(isCut ? "…" : "");
    return new OutputLine(text.toString(), List.copyOf(decoded));
  }

  void finish() {
    if (length > 0) {
      endLine();
    }
  }

  private void inText(int octet) {
    if (octet == '\r') {
      hasReturned = true;
    } else if (octet == '\t') {
      do {
        write(' ');
      } while (column % TAB_WIDTH != 0 && !isCut);
    } else if (octet >= ' ' && octet != DELETE) {
      write(octet);
    }
  }

  private void afterEscape(int octet) {
    parameters.setLength(0);
    state =
        switch (octet) {
          case '[' -> DecoderState.CONTROL_SEQUENCE;
          case ']', 'P', 'X', '^', '_' -> DecoderState.STRING;
          default -> octet >= ' ' && octet <= '/' ? DecoderState.ESCAPE : DecoderState.TEXT;
        };
  }

  private void inControlSequence(int octet) {
    if (octet < '@') {
      if (parameters.length() < LONGEST_PARAMETERS) {
        parameters.append((char) octet);
      }
      return;
    }
    state = DecoderState.TEXT;
    if (octet == 'm' && parameters.chars().allMatch(c -> c >= '0' && c <= ';')) {
      style = styles.apply(style, parameters.toString());
    }
    // Progress bars also go back by moving to the first column.
    hasReturned |= octet == 'G' && (parameters.isEmpty() || "1".contentEquals(parameters));
  }

  private void write(int octet) {
    if (hasReturned) {
      clearLine();
    }
    boolean startsCharacter = !Utf8.isContinuation(octet);
    isCut |= length >= LONGEST_LINE - (startsCharacter ? 3 : 0);
    if (isCut) {
      return;
    }
    if (startsCharacter && !style.equals(lastWritten) && changes.size() < MOST_STYLE_CHANGES) {
      changes.add(new OutputLine.StyleChange(length, style));
      lastWritten = style;
    }
    bytes[length++] = (byte) octet;
    column += startsCharacter ? 1 : 0;
  }

  private void endLine() {
    lines.accept(unfinished());
    clearLine();
  }

  private void clearLine() {
    changes.clear();
    lastWritten = Style.NONE;
    length = 0;
    column = 0;
    isCut = false;
    hasReturned = false;
  }
}
