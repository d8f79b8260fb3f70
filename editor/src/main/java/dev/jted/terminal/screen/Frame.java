package dev.jted.terminal.screen;

import com.googlecode.lanterna.TerminalPosition;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The picture being painted, as rows of {@link CellTable} numbers. Every key repaints all of it, so
 * it is plain arrays. A wide character is always followed by its tail, and a tail follows nothing
 * else. Callers pass positions on the screen; {@link Canvas} does the clipping.
 */
final class Frame {
  /** What shows for the left and the right half of a wide character that has lost the other. */
  static final String CUT_HALVES = "><";

  private final CellTable table;
  private final long[][] rows;
  private final long[] blankRow;
  private final Rect bounds;
  private @Nullable TerminalPosition cursor;

  Frame(CellTable table, Rect bounds) {
    this.table = table;
    this.bounds = bounds;
    rows = new long[bounds.height()][bounds.width()];
    blankRow = new long[bounds.width()];
    Arrays.fill(blankRow, table.pen(Style.NONE) | ' ');
  }

  static boolean isPrintableAscii(char character) {
    return character >= ' ' && character < 0x7F;
  }

  /** Wipes the frame and gives a canvas over all of it. */
  Canvas begin() {
    for (long[] row : rows) {
      System.arraycopy(blankRow, 0, row, 0, row.length);
    }
    cursor = null;
    return new Canvas(this, bounds, bounds);
  }

  long[][] rows() {
    return rows;
  }

  @Nullable TerminalPosition cursor() {
    return cursor;
  }

  void placeCursor(int x, int y) {
    cursor = new TerminalPosition(x, y);
  }

  void fill(int y, int left, int right, Style style) {
    Arrays.fill(claim(y, left, right), left, right, table.pen(style) | ' ');
  }

  void ascii(int y, int left, int right, String string, int from, Style style) {
    long[] row = claim(y, left, right);
    long pen = table.pen(style);
    for (int x = left; x < right; x++) {
      char character = string.charAt(from + x - left);
      row[x] = pen | (isPrintableAscii(character) ? character : '?');
    }
  }

  void grapheme(int y, int x, String grapheme, int width, Style style) {
    long[] row = claim(y, x, x + width);
    long pen = table.pen(style);
    row[x] = pen | table.glyph(grapheme);
    if (width == 2) {
      row[x + 1] = pen | CellTable.TAIL;
    }
  }

  void restyle(int y, int left, int right, Style style) {
    long pen = table.pen(style);
    for (int x = left; x < right; x++) {
      rows[y][x] = CellTable.withPen(rows[y][x], pen);
    }
  }

  /** Blanks cells from a column on, in steps of 1 or -1, up to the first that is blank. */
  void eraseWord(int y, int x, int step) {
    long[] row = rows[y];
    for (int at = x; at >= 0 && at < row.length && !CellTable.isBlank(row[at]); at += step) {
      row[at] = CellTable.withGlyph(row[at], ' ');
    }
  }

  void underlay(int y, int x, String glyph, Style style) {
    long cell = rows[y][x];
    Style own = table.style(cell);
    boolean hasCursor = cursor != null && cursor.getColumn() == x && cursor.getRow() == y;
    if (hasCursor || CellTable.isTail(cell) || (own.attributes() & Style.REVERSE) != 0) {
      return;
    }
    if (CellTable.isBlank(cell)) {
      grapheme(y, x, glyph, 1, style.over(new Style(own.foreground(), own.background(), 0)));
    } else {
      int attributes = style.foreground() == Style.UNSET ? Style.REVERSE : 0;
      restyle(y, x, x + 1, new Style(Style.UNSET, style.foreground(), attributes).over(own));
    }
  }

  /** The row, with markers for the wide characters that writing between two columns will cut. */
  private long[] claim(int y, int left, int right) {
    long[] row = rows[y];
    if (CellTable.isTail(row[left])) {
      row[left - 1] = CellTable.withGlyph(row[left - 1], CUT_HALVES.charAt(0));
    }
    if (right < row.length && CellTable.isTail(row[right])) {
      row[right] = CellTable.withGlyph(row[right], CUT_HALVES.charAt(1));
    }
    return row;
  }
}
