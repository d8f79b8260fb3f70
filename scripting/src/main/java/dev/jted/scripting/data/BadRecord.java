package dev.jted.scripting.data;

/** A record that cannot be read or written. The message is for the user. */
public final class BadRecord extends RuntimeException {
  private final int linesDown;

  public BadRecord(String message) {
    this(message, 0);
  }

  public BadRecord(String message, int linesDown) {
    super(message, null, false, false);
    this.linesDown = linesDown;
  }

  /** An error at an offset of the record's text. */
  public static BadRecord at(String text, int offset, String message) {
    return new BadRecord(message, (int) text.chars().limit(offset).filter(c -> c == '\n').count());
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }

  /** How many lines below the record's first the fault lies. */
  public int linesDown() {
    return linesDown;
  }
}
