package dev.jted.workspace.rewrite;

import dev.jted.scripting.Line;

/** A transform's input line with its line end, which the script does not see. */
public interface LineWithEnding extends Line {
  /** LF, CRLF, or nothing for a last line without one. */
  @Override
  String ending();

  /** Whether a text is this line with its end. */
  default boolean isExactly(String whole) {
    return whole.length() == text().length() + ending().length()
        && whole.startsWith(text())
        && whole.endsWith(ending());
  }

  @Override
  default boolean isEnded() {
    return !ending().isEmpty();
  }
}
