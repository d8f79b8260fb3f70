package dev.jted.terminal.screen;

import dev.jted.text.Cells;
import dev.jted.text.Graphemes;

/**
 * A clipped view of the frame being painted, with its own origin. Drawing outside it is ignored,
 * and no string can send the terminal a control code. A style replaces the one beneath it.
 */
public final class Canvas {
  private final Frame frame;
  private final Rect bounds;

  /** The part of the bounds that also lies inside every enclosing canvas. */
  private final Rect visible;

  Canvas(Frame frame, Rect bounds, Rect visible) {
    this.frame = frame;
    this.bounds = bounds;
    this.visible = visible;
  }

  public int width() {
    return bounds.width();
  }

  public int height() {
    return bounds.height();
  }

  /** Where this canvas lies on the screen. */
  public Rect bounds() {
    return bounds;
  }

  public Canvas clip(int x, int y, int width, int height) {
    var inner = new Rect(bounds.x() + x, bounds.y() + y, width, height);
    return new Canvas(frame, inner, inner.intersection(visible));
  }

  public void fill(Style style) {
    for (int row = visible.y(); row < visible.bottom(); row++) {
      fill(0, row - bounds.y(), width(), style);
    }
  }

  /** Blanks a part of one row. */
  public void fill(int x, int y, int width, Style style) {
    int left = clamp(x);
    int right = clamp((long) x + width);
    if (shows(y) && left < right) {
      frame.fill(bounds.y() + y, left, right, style);
    }
  }

  /** Draws any string, with stand-ins for what cannot be shown, and returns the next column. */
  public int text(int x, int y, String string, Style style) {
    int column = x;
    for (int at = 0; at < string.length(); ) {
      int end = asciiRunEnd(string, at);
      if (end > at) {
        ascii(column, y, string, at, end, style);
        column += end - at;
      } else {
        end = Graphemes.next(string, at);
        column += grapheme(column, y, string.substring(at, end), style);
      }
      at = end;
    }
    return column;
  }

  /** Draws a run of printable ASCII, one cell a {@code char}. Anything else shows as {@code ?}. */
  public void ascii(int x, int y, String string, int from, int to, Style style) {
    int left = clamp(x);
    int right = clamp((long) x + to - from);
    if (shows(y) && left < right) {
      frame.ascii(bounds.y() + y, left, right, string, from + left - bounds.x() - x, style);
    }
  }

  /** Puts all that has been drawn in one style. */
  public void restyle(Style style) {
    for (int row = visible.y(); row < visible.bottom(); row++) {
      frame.restyle(row, visible.x(), visible.right(), style);
    }
  }

  /** Erases the words that touch or cross the left or the right side, in this canvas and out. */
  public void clearSides() {
    for (int row = visible.y(); row < visible.bottom() && visible.width() > 0; row++) {
      frame.eraseWord(row, visible.x(), 1);
      frame.eraseWord(row, visible.x() - 1, -1);
      frame.eraseWord(row, visible.right() - 1, -1);
      frame.eraseWord(row, visible.right(), 1);
    }
  }

  /**
   * Draws a narrow glyph without hiding anything. A character that is there stays, and gets the
   * glyph's colour behind it; the cell of the cursor is left alone.
   */
  public void underlay(int x, int y, String glyph, Style style) {
    if (visible.contains(bounds.x() + x, bounds.y() + y)) {
      frame.underlay(bounds.y() + y, bounds.x() + x, glyph, style);
    }
  }

  /** Puts the cursor here. It is hidden in a frame that places it nowhere in view. */
  public void cursor(int x, int y) {
    if (visible.contains(bounds.x() + x, bounds.y() + y)) {
      frame.placeCursor(bounds.x() + x, bounds.y() + y);
    }
  }

  private int grapheme(int x, int y, String grapheme, Style style) {
    String standIn = Cells.standIn(grapheme);
    if (standIn != null) {
      ascii(x, y, standIn, 0, standIn.length(), style);
      return standIn.length();
    }
    int width = Cells.width(grapheme, 0, grapheme.length());
    int left = clamp(x);
    if (clamp((long) x + width) - left < width) {
      ascii(x, y, Frame.CUT_HALVES, 0, width, style);
    } else if (shows(y)) {
      frame.grapheme(bounds.y() + y, left, grapheme, width, style);
    }
    return width;
  }

  /** The end of the printable ASCII at an index, less a last letter that a mark may join. */
  private static int asciiRunEnd(String string, int from) {
    for (int i = from; i < string.length(); i++) {
      if (!Frame.isPrintableAscii(string.charAt(i))) {
        return Math.max(from, i - 1);
      }
    }
    return string.length();
  }

  /** The screen column for one of this canvas, moved to the nearest visible edge. */
  private int clamp(long x) {
    return (int) Math.max(visible.x(), Math.min(visible.right(), bounds.x() + x));
  }

  private boolean shows(int y) {
    return bounds.y() + y >= visible.y() && bounds.y() + y < visible.bottom();
  }
}
