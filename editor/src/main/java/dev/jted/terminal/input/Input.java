package dev.jted.terminal.input;

/** Something that the user, the terminal or the system has to say. */
public sealed interface Input
    permits Key, Paste, Burst, Mouse, Input.Resized, Input.Focused, Input.Background, Input.Closed {

  /** The window has a new size, or has been used by another program and must be drawn anew. */
  record Resized(int columns, int rows) implements Input {}

  /** The window has gained the focus. */
  record Focused() implements Input {}

  /** The terminal has told its own background colour. */
  record Background(boolean light) implements Input {}

  /** The program is asked to end. The end of the terminal's input counts as a hang-up. */
  record Closed(int signal) implements Input {
    public static final int SIGHUP = 1;
    public static final int SIGINT = 2;
    public static final int SIGTERM = 15;
  }
}
