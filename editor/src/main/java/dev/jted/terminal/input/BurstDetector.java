package dev.jted.terminal.input;

import dev.jted.text.Text;
import java.util.function.Consumer;

/**
 * Tells a paste from typing, for terminals that put no brackets round it. A run of plain text with
 * no silence in it is a {@link Burst} if it is long or goes on after a line end, unless it was
 * typed ahead or came in one read with other keys. The caller keeps the clock.
 */
public final class BurstDetector {
  /** More characters than pile up while somebody types. */
  private static final int LONG = 64;

  /** So many that they are a {@link Paste}, whenever and with whatever they come. */
  private static final int CERTAIN = 1_000;

  // The surer we are of a paste, the longer we wait for the rest of it.
  private static final int SHORT_MILLIS = 2;
  private static final int BURST_MILLIS = 30;
  private static final int CERTAIN_MILLIS = 300;

  private final Consumer<Input> sink;
  private StringBuilder run = new StringBuilder();
  private boolean isRunTyped;
  private boolean isReadTyped;
  private boolean isRunInRead;

  public BurstDetector(Consumer<Input> sink) {
    this.sink = sink;
  }

  /** To be called before the input of each read. */
  public void beginRead(boolean isTypedAhead) {
    isReadTyped = isTypedAhead;
    isRunInRead = false;
  }

  /** Takes a printable character, a tab or a line end that was sent as itself. */
  public void character(int codePoint) {
    run.appendCodePoint(codePoint);
    isRunTyped |= isReadTyped;
    isRunInRead = true;
  }

  /** Takes any other input, which ends the run. */
  public void other(Input input) {
    if (input instanceof Key) {
      isRunTyped |= isRunInRead;
      isReadTyped = true;
    }
    settle();
    sink.accept(input);
  }

  public boolean isHolding() {
    return !run.isEmpty();
  }

  /** How long a silence ends the run. A single key waits for nothing. */
  public int patienceMillis() {
    if (run.length() >= CERTAIN) {
      return CERTAIN_MILLIS;
    }
    if (isRunTyped || run.codePointCount(0, run.length()) <= 1) {
      return 0;
    }
    return looksPasted() ? BURST_MILLIS : SHORT_MILLIS;
  }

  /** No more of the run is coming: hands it on for what it is. */
  public void settle() {
    if (run.length() >= CERTAIN) {
      sink.accept(new Paste(Text.of(run.toString())));
    } else if (!isRunTyped && looksPasted()) {
      sink.accept(new Burst(run.toString()));
    } else {
      for (int at = 0; at < run.length(); at = run.offsetByCodePoints(at, 1)) {
        sink.accept(KeyCodes.typed(run.codePointAt(at)));
      }
    }
    run = new StringBuilder();
    isRunTyped = false;
    isRunInRead = false;
  }

  /** Line ends alone are a held Enter key. */
  private boolean looksPasted() {
    boolean hasText = false;
    boolean goesOn = false;
    for (int i = 0; i < run.length(); i++) {
      boolean isLineEnd = run.charAt(i) == '\r';
      hasText |= !isLineEnd;
      goesOn |= isLineEnd && i + 1 < run.length();
    }
    return hasText && (goesOn || run.length() >= LONG);
  }
}
