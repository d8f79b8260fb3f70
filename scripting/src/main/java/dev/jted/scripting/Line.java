package dev.jted.scripting;

import org.jspecify.annotations.Nullable;

/**
 * One line for a transform, without its line end. The neighbours are asked for only on the thread
 * that takes the lines, and only before the following line is taken, so they may be found lazily. A
 * line's result waits for {@link #next} only if the script reads it.
 */
public interface Line {
  /** Counts from 0. */
  long number();

  String text();

  /** The line before, as it was before the transform; null at the start. */
  @Nullable String previous();

  /** The line after; null at the end. */
  @Nullable String next();

  /**
   * Whether the following line can be taken without a wait. Cores then share long runs of lines.
   */
  default boolean isNextAtHand() {
    return false;
  }

  /** False for a last line without a line end. */
  default boolean isEnded() {
    return true;
  }

  /** LF, CRLF, or nothing for a last line without one. */
  default String ending() {
    return isEnded() ? "\n" : "";
  }

  /** Where several files are run as one: the file of this line. Otherwise null. */
  default @Nullable Origin origin() {
    return null;
  }

  /** Where several files are run as one: whether this is a file's first line. */
  default boolean startsFile() {
    return false;
  }
}
