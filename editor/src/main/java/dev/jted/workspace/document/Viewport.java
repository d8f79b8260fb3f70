package dev.jted.workspace.document;

import dev.jted.edit.cursor.Folds;
import dev.jted.edit.cursor.Rows;
import dev.jted.edit.cursor.Rows.Row;
import dev.jted.text.ChangeSet;
import dev.jted.text.Columns;
import java.util.ArrayList;
import java.util.List;

/**
 * The part of a text that a view shows. Its top is an offset, not a row number, so edits above it
 * do not move what the user is looking at.
 */
public final class Viewport {
  private static final int SIDE_MARGIN = 4;

  /** What the next layout does about the cursor. */
  enum Follow {
    NO,
    /** Brings it just into view. A margin would move the text from under the mouse. */
    EDGE,
    NEAREST,
    /** Centres it if it is out of view. */
    JUMP,
    CENTRE
  }

  private long top;
  private long left;
  private int width = 80;
  private int height = 20;
  private boolean wraps;
  private Follow follow = Follow.NEAREST;

  /** The first column shown. */
  public long left() {
    return left;
  }

  public int height() {
    return height;
  }

  Rows.Shape shape(int tabWidth, Folds folds) {
    // The last column is kept free for the cursor at the end of a full row.
    return new Rows.Shape(tabWidth, wraps ? Math.max(1, width - 1) : Rows.NO_WRAP, folds);
  }

  public void resize(int width, int height, boolean wraps) {
    int columns = Math.max(1, width);
    int rows = Math.max(1, height);
    if (columns != this.width || rows != this.height || wraps != this.wraps) {
      follow(Follow.NEAREST);
      left = 0;
    }
    this.width = columns;
    this.height = rows;
    this.wraps = wraps;
  }

  void follow(Follow how) {
    follow = how == Follow.NEAREST && follow.compareTo(how) > 0 ? follow : how;
  }

  void map(ChangeSet changes) {
    top = changes.map(top, ChangeSet.Bias.BEFORE);
  }

  long top() {
    return top;
  }

  void startAt(long offset) {
    top = offset;
  }

  void copy(Viewport other) {
    top = other.top;
    left = other.left;
  }

  Row topRow(Rows rows) {
    return rows.at(rows.text().snap(top));
  }

  /** Scrolls and leaves the cursor behind, until the last row is at the bottom. */
  void scroll(Rows rows, int count) {
    long lowest = rows.step(rows.at(rows.text().length()), 1 - height).start();
    top = Math.min(rows.step(topRow(rows), count).start(), Math.max(top, lowest));
    follow = Follow.NO;
  }

  public void scrollSideways(int columns) {
    left = wraps ? 0 : Math.max(0, left + columns);
    follow = Follow.NO;
  }

  /** The rows to draw, after scrolling to the cursor if it has moved. */
  List<Row> layOut(Rows rows, long cursor, int margin) {
    List<Row> shown = rowsFromTop(rows);
    if (follow != Follow.NO) {
      long before = top;
      reveal(rows, shown, cursor, follow == Follow.EDGE ? 0 : Math.min(margin, (height - 1) / 2));
      left = wraps ? 0 : leftFor(Columns.of(rows.text(), cursor, rows.shape().tabWidth()));
      follow = Follow.NO;
      return top == before ? shown : rowsFromTop(rows);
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
    if (follow != Follow.CENTRE && isShown && index >= margin && hasRoomBelow) {
      return;
    }
    Row row = rows.at(cursor);
    long highest = rows.step(row, -margin).start();
    long lowest = rows.step(rows.step(row, margin), 1 - height).start();
    long wanted =
        (follow == Follow.CENTRE || (follow == Follow.JUMP && !isShown))
            ? rows.step(row, -height / 2).start()
            : top;
    top = Math.max(lowest, Math.min(highest, wanted));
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
