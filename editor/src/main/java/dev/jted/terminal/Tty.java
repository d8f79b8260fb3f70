package dev.jted.terminal;

import dev.jted.terminal.input.Input;
import java.io.IOException;
import java.io.OutputStream;

/** The device under a terminal: its bytes, its line discipline and its size. */
interface Tty {
  /** Blocks until there are bytes, and returns their count, or -1 at the end. */
  int read(byte[] buffer) throws IOException;

  /** Whether a read would return within the time, which may be 0. */
  boolean await(int millis) throws IOException;

  OutputStream output();

  /** False while the device must be left to the shell. */
  default boolean isOurs() {
    return true;
  }

  /** Makes every key arrive at once and unechoed, keeps those typed so far, and gives the size. */
  Input.Resized enterRawMode() throws IOException;

  /** Puts back the modes that the first {@link #enterRawMode} found. */
  void restore() throws IOException;

  /**
   * Has the codes written and the modes put back if the process dies before the next {@link
   * #restore}, on a system where that can be arranged.
   */
  default void restoreAtDeath(String codes) {}

  /** For a device that must be told, besides the escape codes, whether to report the mouse. */
  default void mouse(boolean on) throws IOException {}

  Input.Resized size() throws IOException;

  /**
   * Ends a read in progress. Left blocked, it would take keys meant for the shell, and the JVM
   * would wait 300 ms for it on the way out.
   */
  default void stopReading() throws IOException {}

  /** Leaves what is typed to another program: reads block until {@link #resumeReading}. */
  default void pauseReading() throws IOException {
    throw new IOException("the terminal cannot be handed over under JLine");
  }

  /** Drops what the other program left unread, which may be a password. */
  default void resumeReading() throws IOException {}

  /** For a device that tells of a new size by itself and not by SIGWINCH. */
  default void onResize(Runnable action) {}

  /** A serial line or a fresh pseudo-terminal reports a size of 0, meaning that it has no idea. */
  static Input.Resized sizeOrDefault(int columns, int rows) {
    return new Input.Resized(columns > 0 ? columns : 80, rows > 0 ? rows : 24);
  }
}
