package dev.jted.workspace.document;

import dev.jted.edit.display.Annotation;
import dev.jted.edit.display.Folds;
import dev.jted.edit.display.Row;
import dev.jted.edit.display.Rows;
import dev.jted.text.ChangeSet;
import dev.jted.text.RangeSet;
import java.util.ArrayList;
import java.util.List;

/**
 * The part of a text that a view shows. Its top is an offset, not a row number, so edits above it
 * do not move what the user is looking at.
 */
public final class Viewport {
  private static final int SIDE_MARGIN = 4;

  /** How the next layout scrolls to the cursor. */
  enum ScrollMode {
    NO,
    /** Brings it just into view. A margin would move the text from under the mouse. */
    EDGE,
    NEAREST,
    /** Centres it if it is out of view. */
    JUMP,
    CENTRE
  }

  private long top;

  /** Which of the rows between lines is at the top, as in {@link Row#between}. */
  private int topBetween = Integer.MIN_VALUE;

  private long left;
  private int width = 80;
  private int height = 20;
  private boolean wraps;
  private ScrollMode follow = ScrollMode.NEAREST;

  /** The first column shown. */
  public long left() {
    return left;
  }

  public int height() {
    return height;
  }

  Rows.Shape shape(int tabWidth, Folds folds, List<RangeSet<Annotation>> annotations) {
    // The last column is kept free for the cursor at the end of a full row.
    return new Rows.Shape(
        tabWidth, wraps ? Math.max(1, width - 1) : Rows.NO_WRAP, folds, annotations);
  }

  public void resize(int width, int height, boolean wraps) {
    int columns = Math.max(1, width);
    int rows = Math.max(1, height);
    if (columns != this.width || rows != this.height || wraps != this.wraps) {
      follow(ScrollMode.NEAREST);
      left = 0;
    }
    this.width = columns;
    this.height = rows;
    this.wraps = wraps;
  }

  void follow(ScrollMode how) {
    follow = how == ScrollMode.NEAREST && follow.compareTo(how) > 0 ? follow : how;
  }

  void map(ChangeSet changes) {
    top = changes.map(top, ChangeSet.Bias.BEFORE);
  }

  long top() {
    return top;
  }

  void startAt(long offset) {
    top = offset;
    topBetween = 0;
  }

  void copy(Viewport other) {
    top = other.top;
    topBetween = other.topBetween;
    left = other.left;
  }

  Row topRow(Rows rows) {
    return rows.at(rows.text().snap(top), topBetween);
  }

  /** At the very top, rows that are added above the first line come into view. */
  private void startAt(Rows rows, Row row) {
    top = row.start();
    topBetween =
        row.line() == 0 && rows.step(row, -1).isAt(row) ? Integer.MIN_VALUE : row.between();
  }

  /** Scrolls and leaves the cursor behind, until the last row is at the bottom. */
  void scroll(Rows rows, int count) {
    Row now = topRow(rows);
    startAt(rows, higher(rows.step(now, count), lower(now, rows.step(rows.bottom(), 1 - height))));
    follow = ScrollMode.NO;
  }

  public void scrollSideways(int columns) {
    left = wraps ? 0 : Math.max(0, left + columns);
    follow = ScrollMode.NO;
  }

  /** The rows to draw, after scrolling to the cursor if it has moved. */
  List<Row> layOut(Rows rows, long cursor, int margin) {
    List<Row> shown = rowsFromTop(rows);
    if (follow != ScrollMode.NO) {
      reveal(
          rows, shown, cursor, follow == ScrollMode.EDGE ? 0 : Math.min(margin, (height - 1) / 2));
      left = wraps ? 0 : leftFor(rows.x(rows.at(cursor), cursor));
      follow = ScrollMode.NO;
      return topRow(rows).isAt(shown.getFirst()) ? shown : rowsFromTop(rows);
    }
    return shown;
  }

  private void reveal(Rows rows, List<Row> shown, long cursor, int margin) {
    int index = 0;
    while (index < shown.size() && !shown.get(index).holds(cursor)) {
      index++;
    }
    boolean isShown = index < shown.size();
    boolean hasRoomBelow = index < height - margin || rows.isFinal(shown.getLast());
    if (follow != ScrollMode.CENTRE && isShown && index >= margin && hasRoomBelow) {
      return;
    }
    Row row = rows.at(cursor);
    Row highest = rows.step(rows.step(row, margin), 1 - height);
    Row wanted =
        (follow == ScrollMode.CENTRE || (follow == ScrollMode.JUMP && !isShown))
            ? rows.step(row, -height / 2)
            : shown.getFirst();
    startAt(rows, lower(highest, higher(rows.step(row, -margin), wanted)));
  }

  private static Row higher(Row a, Row b) {
    return a.isAbove(b) ? a : b;
  }

  private static Row lower(Row a, Row b) {
    return a.isAbove(b) ? b : a;
  }

  private long leftFor(long column) {
    int margin = Math.min(SIDE_MARGIN, (width - 1) / 2);
    if (column < width) {
      return 0;
    }
    return Math.clamp(left, column - width + 1 + margin, column - margin);
  }

  private List<Row> rowsFromTop(Rows rows) {
    var shown = new ArrayList<Row>(height);
    shown.add(topRow(rows));
    while (shown.size() < height && !rows.isFinal(shown.getLast())) {
      shown.add(rows.step(shown.getLast(), 1));
    }
    return shown;
  }
}
