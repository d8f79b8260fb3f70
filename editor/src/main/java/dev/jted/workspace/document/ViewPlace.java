package dev.jted.workspace.document;

import dev.jted.text.Position;

/**
 * A view's cursor and scroll position. Lines and columns survive a change of the file better than
 * offsets do.
 */
public record ViewPlace(Position cursor, Position top) {
  public static final ViewPlace START = new ViewPlace(new Position(0, 0), new Position(0, 0));
}
