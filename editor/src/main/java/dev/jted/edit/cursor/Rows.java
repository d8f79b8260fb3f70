package dev.jted.edit.cursor;

import dev.jted.text.Columns;
import dev.jted.text.Glyphs;
import dev.jted.text.Graphemes;
import dev.jted.text.Text;

/**
 * A text as rows of a screen: one a line, several under soft wrap, or none in a fold. Rows are
 * found from a nearby row and never counted from the top, so the size of the text does not matter.
 *
 * <p>Lines wrap after a blank. A {@linkplain Columns#LONG_LINE long line} wraps at fixed columns,
 * which lets any of its rows be found without laying out those before it.
 */
public record Rows(Text text, Shape shape) {
  /** The width of a tab, and of a row; {@link #NO_WRAP} for rows without limit. */
  public record Shape(int tabWidth, int wrapWidth, Folds folds) {
    public Shape(int tabWidth, int wrapWidth) {
      this(tabWidth, wrapWidth, Folds.NONE);
    }
  }

  public static final int NO_WRAP = 0;

  /**
   * Part of a line, without the line end.
   *
   * @param column the column of its start within the line
   * @param endColumn the column at which the next row of the line starts
   */
  public record Row(int line, long start, long end, long column, long endColumn, boolean isLast) {
    /** Whether a cursor at this offset is drawn on this row. */
    public boolean holds(long offset) {
      return offset >= start && (offset < end || (isLast && offset == end));
    }

    public boolean isFirst() {
      return column == 0;
    }
  }

  /**
   * The row on which a cursor at this offset is drawn; for a hidden one, the row above its fold.
   */
  public Row at(long offset) {
    Folds.Fold fold = shape.folds.hiding(offset);
    if (fold != null) {
      return at(text.snap(fold.from()));
    }
    int line = text.lineOf(offset);
    Row row = first(line);
    if (!row.isLast && isLong(line)) {
      long column = Columns.of(text, offset, shape.tabWidth);
      Columns.Stop start = firstStopFrom(line, column - column % shape.wrapWidth);
      return rowFrom(line, start.offset(), start.column());
    }
    while (!row.isLast && offset >= row.end) {
      row = rowFrom(line, row.end, row.endColumn);
    }
    return row;
  }

  public boolean isFinal(Row row) {
    return row.isLast && row.line + hiddenAfter(row) == text.lineCount() - 1;
  }

  /** How many lines are folded away between a row and the next. */
  public int hiddenAfter(Row row) {
    return row.isLast ? shape.folds.hiddenAfter(text, row.line) : 0;
  }

  /** The row so many below, or above if negative; the last or first if the text ends before. */
  public Row step(Row from, int count) {
    if (shape.wrapWidth == NO_WRAP && shape.folds.isEmpty()) {
      return first(Math.clamp((long) from.line + count, 0, text.lineCount() - 1));
    }
    Row row = from;
    for (int i = 0; i < count && !isFinal(row); i++) {
      row =
          row.isLast
              ? first(row.line + 1 + hiddenAfter(row))
              : rowFrom(row.line, row.end, row.endColumn);
    }
    for (int i = 0; i > count && row.start > 0; i--) {
      row = at(Graphemes.previous(text, row.start));
    }
    return row;
  }

  /** How many cells from the start of its row an offset is drawn. */
  public long x(Row row, long offset) {
    return Columns.of(text, offset, shape.tabWidth) - row.column;
  }

  /** The offset drawn so many cells into a row, or the last that the row has. */
  public long offsetAt(Row row, long x) {
    long offset = Columns.at(text, row.line, row.column + x, shape.tabWidth).offset();
    return row.isLast || offset < row.end ? offset : Graphemes.previous(text, row.end);
  }

  private Row first(int line) {
    return rowFrom(line, text.lineStart(line), 0);
  }

  private Row rowFrom(int line, long start, long column) {
    long lineEnd = text.lineEnd(line);
    if (shape.wrapWidth == NO_WRAP) {
      return new Row(line, start, lineEnd, 0, 0, true);
    }
    long reach = text.snap(start + Glyphs.bytesFor(shape.wrapWidth));
    var glyphs =
        new Glyphs(text.string(start, Math.min(lineEnd, reach)), start, column, shape.tabWidth);
    Columns.Stop end = isLong(line) ? fixedBreak(glyphs) : wordBreak(glyphs);
    return new Row(line, start, end.offset(), column, end.column(), end.offset() >= lineEnd);
  }

  private Columns.Stop fixedBreak(Glyphs glyphs) {
    long limit = glyphs.column() - glyphs.column() % shape.wrapWidth + shape.wrapWidth;
    while (glyphs.next() && glyphs.column() < limit) {}
    return new Columns.Stop(glyphs.offset(), glyphs.column());
  }

  private Columns.Stop wordBreak(Glyphs glyphs) {
    long first = glyphs.column();
    Columns.Stop afterBlank = null;
    while (glyphs.next()) {
      long reach = glyphs.column() + glyphs.width();
      if (reach - first > shape.wrapWidth && glyphs.column() > first) {
        return afterBlank != null ? afterBlank : new Columns.Stop(glyphs.offset(), glyphs.column());
      }
      if (glyphs.isPlain() && glyphs.first() == ' ') {
        afterBlank = new Columns.Stop(glyphs.offset() + 1, reach);
      }
    }
    return new Columns.Stop(glyphs.offset(), glyphs.column());
  }

  /** The first grapheme that starts at or after a column. */
  private Columns.Stop firstStopFrom(int line, long column) {
    Columns.Stop stop = Columns.at(text, line, column, shape.tabWidth);
    if (stop.column() == column || stop.offset() == text.lineEnd(line)) {
      return stop;
    }
    long next = Graphemes.next(text, stop.offset());
    return new Columns.Stop(next, Columns.of(text, next, shape.tabWidth));
  }

  private boolean isLong(int line) {
    return text.lineStart(line + 1) - text.lineStart(line) > Columns.LONG_LINE;
  }
}
