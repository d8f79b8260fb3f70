package dev.jted.workspace.rewrite;

import dev.jted.scripting.Line;

/** A line for a transform, and the line end that the script does not see. */
public interface LineWithEnding extends Line {
  /** LF, CRLF, or nothing for a last line without one. */
  String ending();

  @Override
  default boolean isEnded() {
    return !ending().isEmpty();
  }
}
