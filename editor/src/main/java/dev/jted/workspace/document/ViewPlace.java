package dev.jted.workspace.document;

import dev.jted.text.Position;

/**
 * Where a view's main cursor and first row are. Lines and columns outlast a change of the file
 * better than offsets do.
 */
public record ViewPlace(Position cursor, Position top) {
  public static final ViewPlace START = new ViewPlace(new Position(0, 0), new Position(0, 0));
}
