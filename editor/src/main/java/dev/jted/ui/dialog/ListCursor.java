package dev.jted.ui.dialog;

import dev.jted.terminal.screen.Canvas;
import dev.jted.terminal.screen.Rect;
import dev.jted.terminal.screen.Style;
import dev.jted.ui.command.DialogAction;
import dev.jted.ui.core.Pointer;
import dev.jted.ui.theme.Face;
import dev.jted.ui.theme.Theme;

/** The selected row and the scroll position of a list. */
public final class ListCursor {
  /** Draws one row into a canvas of its own, which is already filled with {@code ground}. */
  @FunctionalInterface
  public interface RowPainter {
    void draw(Canvas row, int index, Style ground);
  }

  private int size;
  private int index;
  private int top;
  private Rect area = new Rect(0, 0, 0, 10);

  public int index() {
    return index;
  }

  /** The first row in view, as last drawn. */
  public int top() {
    return top;
  }

  public void reset(int size, int index) {
    this.size = size;
    choose(index);
  }

  public void move(int rows) {
    choose(index + rows);
  }

  /** Moves by a row or a page, and returns whether the action was such a move. */
  public boolean perform(DialogAction action) {
    switch (action) {
      case UP -> move(-1);
      case DOWN -> move(1);
      case PAGE_UP -> move(-Math.max(1, area.height()));
      case PAGE_DOWN -> move(Math.max(1, area.height()));
      default -> {
        return false;
      }
    }
    return true;
  }

  /** Follows the wheel or a press. Returns whether a row was pressed. */
  public boolean mouse(Pointer pointer) {
    move(pointer.wheel());
    int row = top + pointer.y() - area.y();
    boolean isHit = pointer.isPress() && pointer.isIn(area) && row < size;
    if (isHit) {
      choose(row);
    }
    return isHit;
  }

  public void draw(Canvas canvas, Theme theme, boolean showsChoice, RowPainter painter) {
    area = canvas.bounds();
    int height = Math.max(1, canvas.height());
    top = Math.max(0, Math.min(Math.clamp(top, index - height + 1, index), size - height));
    for (int y = 0; y < height && top + y < size; y++) {
      Style ground =
          showsChoice && top + y == index
              ? theme.of(Face.CHOSEN, Face.PANEL)
              : theme.of(Face.PANEL);
      Canvas row = canvas.clip(0, y, canvas.width(), 1);
      row.fill(ground);
      painter.draw(row, top + y, ground);
    }
  }

  private void choose(int row) {
    index = Math.clamp(row, 0, Math.max(0, size - 1));
  }
}
