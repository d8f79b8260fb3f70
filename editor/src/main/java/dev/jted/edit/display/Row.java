package dev.jted.edit.display;

/**
 * One row of the screen: a part of a line without its line end, or a row of annotation between
 * lines. The latter is empty, and lies at the start of the line below it or the end of the one
 * above.
 *
 * @param column the column of its start within the line, not counting annotations
 * @param endColumn the column at which the next row of the line starts
 * @param isLast whether it holds the end of its line
 * @param between 0 for text; else how many rows below its line it is, or above if negative
 */
public record Row(
    int line, long start, long end, long column, long endColumn, boolean isLast, int between) {
  public boolean isText() {
    return between == 0;
  }

  /** Whether a cursor at this offset is drawn on this row. */
  public boolean holds(long offset) {
    return offset >= start && (offset < end || (isLast && offset == end));
  }

  /** Whether it holds the start of its line. */
  public boolean isFirst() {
    return column == 0 && isText();
  }

  /** Whether it is the same row. The record's own {@code equals} would delay the first frame. */
  public boolean isAt(Row other) {
    return start == other.start && between == other.between;
  }

  public boolean isAbove(Row other) {
    return start < other.start || (start == other.start && between < other.between);
  }
}
