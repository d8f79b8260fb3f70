package dev.jted.text;

import java.util.Optional;

/** A place as people give it: a line and a character in it, here both from 0. */
public record Position(int line, long column) {
  public static Position of(Text text, long offset) {
    return new Position(text.lineOf(offset), Columns.characters(text, offset));
  }

  /** Reads {@code LINE} or {@code LINE:COLUMN}, counted from 1. */
  public static Optional<Position> parse(String typed) {
    String[] parts = typed.strip().split(":", -1);
    try {
      long line = Long.parseLong(parts[0]);
      long column = parts.length > 1 ? Long.parseLong(parts[1]) : 1;
      return parts.length > 2 || line < 0 || column < 0
          ? Optional.empty()
          : Optional.of(
              new Position(Math.clamp(line - 1, 0, Integer.MAX_VALUE), Math.max(0, column - 1)));
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }

  /** The nearest offset that the text has. */
  public long in(Text text) {
    return Columns.afterCharacters(text, Math.min(line, text.lineCount() - 1), column);
  }

  @Override
  public String toString() {
    return (line + 1L) + ":" + (column + 1);
  }
}
