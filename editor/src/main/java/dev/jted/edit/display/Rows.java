package dev.jted.edit.display;

import dev.jted.text.Columns;
import dev.jted.text.Glyphs;
import dev.jted.text.Graphemes;
import dev.jted.text.RangeSet;
import dev.jted.text.Text;
import java.util.List;

/**
 * A text as rows of a screen: one a line, several under soft wrap, none in a fold, and more for the
 * annotations between lines. It is the one place that converts between offsets and cells. Rows are
 * found from a nearby row and never counted from the top, so the size of the text does not matter.
 *
 * <p>Lines wrap after a blank. A {@linkplain Columns#LONG_LINE long line} wraps at fixed columns,
 * which lets any of its rows be found without laying out those before it.
 */
public record Rows(Text text, Shape shape) {
  public static final int NO_WRAP = 0;

  /**
   * All that decides the layout besides the text.
   *
   * @param wrapWidth the width of a row, or {@link #NO_WRAP} for rows without limit
   * @param annotations in layers, each of empty ranges
   */
  public record Shape(
      int tabWidth, int wrapWidth, Folds folds, List<RangeSet<Annotation>> annotations) {
    public Shape(int tabWidth, int wrapWidth) {
      this(tabWidth, wrapWidth, Folds.NONE, List.of());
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
    if (!row.isLast() && isLong(line)) {
      long column = Columns.of(text, offset, shape.tabWidth);
      Columns.Stop start = firstStopFrom(line, column - column % shape.wrapWidth);
      return rowFrom(line, start.offset(), start.column());
    }
    while (!row.isLast() && offset >= row.end()) {
      row = rowFrom(line, row.end(), row.endColumn());
    }
    return row;
  }

  /** The row so many above or below the line of an offset, or the nearest that there is. */
  public Row at(long offset, int between) {
    Row row = at(offset);
    LineAnnotations around = annotationsOf(row.line());
    int nearest = Math.clamp(between, -around.above().size(), around.below().size());
    return nearest == 0 ? row : between(row.line(), nearest);
  }

  public LineAnnotations annotationsOf(int line) {
    return shape.annotations.isEmpty()
        ? LineAnnotations.NONE
        : LineAnnotations.of(text, line, shape);
  }

  public Row bottom() {
    return at(text.length(), Integer.MAX_VALUE);
  }

  public boolean isFinal(Row row) {
    return endsLine(row) && lineAfter(row.line()) == text.lineCount();
  }

  /** How many lines are folded away after the text of a row. */
  public int hiddenAfter(Row row) {
    return row.isLast() ? shape.folds.hiddenAfter(text, row.line()) : 0;
  }

  /** The row so many below, or above if negative; the last or first if the text ends before. */
  public Row step(Row from, int count) {
    if (shape.wrapWidth == NO_WRAP && shape.folds.isEmpty() && shape.annotations.isEmpty()) {
      return first(Math.clamp((long) from.line() + count, 0, text.lineCount() - 1));
    }
    Row row = from;
    for (int i = 0; i < count && !isFinal(row); i++) {
      row = below(row);
    }
    for (int i = 0; i > count && !(row.line() == 0 && startsLine(row)); i--) {
      row = above(row);
    }
    return row;
  }

  /** Like {@link #step}, but skips annotation rows, where no cursor can be. */
  public Row stepToText(Row from, int count) {
    Row row = step(from, count);
    for (Row last = from;
        !row.isText() && !row.equals(last);
        row = step(row, Integer.signum(count))) {
      last = row;
    }
    return row.isText() ? row : at(row.start());
  }

  /** How many cells from the start of its row an offset is drawn. */
  public long x(Row row, long offset) {
    return Columns.of(text, offset, shape.tabWidth)
        - row.column()
        + annotationsOf(row.line()).width(row.start(), offset);
  }

  /**
   * The offset drawn so many cells into a row, or the last that the row has. An annotation stands
   * for the place that it is at.
   */
  public long offsetAt(Row row, long x) {
    if (!row.isText()) {
      return row.start();
    }
    long column = row.column() + x;
    for (LineAnnotations.Inlay inlay : annotationsOf(row.line()).inline()) {
      long start = Columns.of(text, inlay.offset(), shape.tabWidth);
      if (row.holds(inlay.offset()) && column > start) {
        column = Math.max(start, column - inlay.width());
      }
    }
    long offset = Columns.at(text, row.line(), column, shape.tabWidth).offset();
    return row.isLast() || offset < row.end() ? offset : Graphemes.previous(text, row.end());
  }

  private Row below(Row row) {
    if (endsLine(row)) {
      return at(text.lineStart(lineAfter(row.line())), Integer.MIN_VALUE);
    } else if (row.isText() && !row.isLast()) {
      return rowFrom(row.line(), row.end(), row.endColumn());
    }
    return at(row.start(), row.between() + 1);
  }

  private Row above(Row row) {
    if (startsLine(row)) {
      return at(Graphemes.previous(text, row.start()), Integer.MAX_VALUE);
    } else if (row.isText() && !row.isFirst()) {
      return at(Graphemes.previous(text, row.start()));
    }
    return at(row.start(), row.between() - 1);
  }

  /** Whether a row is the highest of those that belong to its line. */
  private boolean startsLine(Row row) {
    return (row.isFirst() || row.between() < 0)
        && -row.between() == annotationsOf(row.line()).above().size();
  }

  private boolean endsLine(Row row) {
    return (row.isLast() || row.between() > 0)
        && row.between() == annotationsOf(row.line()).below().size();
  }

  private int lineAfter(int line) {
    return line + 1 + shape.folds.hiddenAfter(text, line);
  }

  private Row between(int line, int distance) {
    long offset = distance < 0 ? text.lineStart(line) : text.lineEnd(line);
    return new Row(line, offset, offset, 0, 0, false, distance);
  }

  private Row first(int line) {
    return rowFrom(line, text.lineStart(line), 0);
  }

  private Row rowFrom(int line, long start, long column) {
    long lineEnd = text.lineEnd(line);
    if (shape.wrapWidth == NO_WRAP) {
      return new Row(line, start, lineEnd, 0, 0, true, 0);
    }
    long reach = text.snap(start + Glyphs.bytesFor(shape.wrapWidth));
    var glyphs =
        new Glyphs(text.string(start, Math.min(lineEnd, reach)), start, column, shape.tabWidth);
    Columns.Stop end = isLong(line) ? fixedBreak(glyphs) : wordBreak(glyphs, annotationsOf(line));
    return new Row(line, start, end.offset(), column, end.column(), end.offset() >= lineEnd, 0);
  }

  private Columns.Stop fixedBreak(Glyphs glyphs) {
    long limit = glyphs.column() - glyphs.column() % shape.wrapWidth + shape.wrapWidth;
    while (glyphs.next() && glyphs.column() < limit) {}
    return new Columns.Stop(glyphs.offset(), glyphs.column());
  }

  private Columns.Stop wordBreak(Glyphs glyphs, LineAnnotations annotations) {
    long first = glyphs.column();
    long inlaid = 0;
    Columns.Stop afterBlank = null;
    while (glyphs.next()) {
      long reach = glyphs.column() + glyphs.width();
      inlaid += annotations.width(glyphs.offset(), glyphs.offset());
      if (reach - first + inlaid > shape.wrapWidth && glyphs.column() > first) {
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
