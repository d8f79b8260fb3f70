package dev.jted.text;

/**
 * Converts between offsets and screen columns within a line.
 *
 * <p>A line of megabytes is not read: whole leaves of it are skipped by the width that each has
 * cached. The price is that a grapheme which spans two leaves of such a line counts as two.
 */
public final class Columns {
  /** Lines with more bytes than this are measured leaf by leaf. */
  public static final int LONG_LINE = 4 * Leaf.MAX;

  private Columns() {}

  /** The start of a grapheme, or the end of a line. */
  public record Stop(long offset, long column) {}

  /** The column at which the character at an offset is drawn. */
  public static long of(Text text, long offset, int tabWidth) {
    return walk(text, text.lineOf(offset), offset, Long.MAX_VALUE, tabWidth).column();
  }

  /** The grapheme that covers a column of a line, or the line's end if it is too short. */
  public static Stop at(Text text, int line, long column, int tabWidth) {
    return walk(text, line, text.lineEnd(line), column, tabWidth);
  }

  /** How many characters precede an offset in its line; in a long line, how many UTF-16 units. */
  public static long characters(Text text, long offset) {
    long start = text.lineStart(text.lineOf(offset));
    return offset - start > LONG_LINE
        ? text.toUtf16(offset) - text.toUtf16(start)
        : Graphemes.count(text.string(start, offset));
  }

  /** The inverse of {@link #characters}, kept within the line. */
  public static long afterCharacters(Text text, int line, long count) {
    long offset = text.lineStart(line);
    long end = text.lineEnd(line);
    if (count > LONG_LINE) {
      long room = text.toUtf16(end) - text.toUtf16(offset);
      return text.fromUtf16(text.toUtf16(offset) + Math.min(count, room));
    }
    for (long i = 0; i < count && offset < end; i++) {
      offset = Graphemes.next(text, offset);
    }
    return offset;
  }

  private static Stop walk(Text text, int line, long lastOffset, long lastColumn, int tabWidth) {
    long offset = text.lineStart(line);
    long column = 0;
    boolean isLong = text.lineStart(line + 1) - offset > LONG_LINE;
    while (offset < lastOffset) {
      long end = lastOffset;
      if (isLong) {
        Text.Place place = text.locate(offset);
        end = Math.min(lastOffset, place.end());
        if (offset == place.start() && end == place.end()) {
          long after = place.leaf().advance(tabWidth).from(column);
          if (after <= lastColumn) {
            offset = end;
            column = after;
            continue;
          }
        }
      }
      var glyphs = new Glyphs(text.string(offset, end), offset, column, tabWidth);
      while (glyphs.next()) {
        if (glyphs.column() + glyphs.width() > lastColumn) {
          return new Stop(glyphs.offset(), glyphs.column());
        }
      }
      offset = end;
      column = glyphs.column();
    }
    return new Stop(offset, column);
  }

  /** The width of a piece of a line. Only its first tab depends on where the piece starts. */
  record Advance(int tabWidth, long beforeTab, boolean hasTab, long afterTab) {
    static Advance of(String piece, int tabWidth) {
      int tab = piece.indexOf('\t');
      if (tab < 0) {
        return new Advance(tabWidth, Cells.width(piece), false, 0);
      }
      var rest = new Glyphs(piece.substring(tab + 1), 0, 0, tabWidth);
      long afterTab = 0;
      while (rest.next()) {
        afterTab += rest.width();
      }
      return new Advance(tabWidth, Cells.width(piece.substring(0, tab)), true, afterTab);
    }

    long from(long column) {
      long reached = column + beforeTab;
      return hasTab ? reached - reached % tabWidth + tabWidth + afterTab : reached;
    }
  }
}
