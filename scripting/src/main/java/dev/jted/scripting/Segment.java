package dev.jted.scripting;

import dev.jted.scripting.table.TableShape;
import org.jspecify.annotations.Nullable;

/**
 * Lines that belong together: a record, or something that stands between records.
 *
 * @param through the number of the last line
 * @param text the lines, with the line ends between them
 * @param ending the end of the last line
 * @param table the table that it is part of; null in JSON
 * @param isChosen whether any of its lines is in the script's scope
 */
record Segment(
    SegmentKind kind,
    long number,
    long through,
    String text,
    String ending,
    @Nullable TableShape table,
    boolean isChosen,
    boolean isNextAtHand,
    @Nullable Origin origin)
    implements Line {
  enum SegmentKind {
    RECORD,
    HEADER,
    /** A title, an empty row or a comment. */
    FILLER,
    /** The header or title of a later file in a merge. */
    REPEAT
  }

  /** Whether the script runs on it. */
  boolean isGiven() {
    return kind == SegmentKind.RECORD && isChosen;
  }

  /** A record's neighbours are known to {@link Segments}. */
  @Override
  public @Nullable String previous() {
    return null;
  }

  @Override
  public @Nullable String next() {
    return null;
  }
}
