package dev.jted.ui.textarea;

import dev.jted.edit.Words;
import dev.jted.edit.display.Row;
import dev.jted.edit.display.Rows;
import dev.jted.terminal.screen.Canvas;
import dev.jted.terminal.screen.Rect;
import dev.jted.text.Range;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import dev.jted.ui.core.Pointer;
import dev.jted.ui.theme.Face;
import dev.jted.ui.theme.Theme;
import dev.jted.workspace.document.View;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The text widget of panes and prompts alike: draws a view, and handles mouse selection. */
public final class TextArea {
  private static final int WHEEL_COLUMNS = 8;

  private Rect origin = new Rect(0, 0, 0, 0);
  private Range pressed = Range.at(0);
  private Optional<Rect> cursor = Optional.empty();

  public void draw(
      Canvas canvas,
      View view,
      Appearance appearance,
      Decorations decorations,
      Theme theme,
      boolean focused) {
    var gutter = new Gutter(view, appearance, decorations.columns(), theme);
    int left = Math.min(gutter.width(), canvas.width() / 2);
    Canvas body = canvas.clip(left, 0, canvas.width() - left, canvas.height());
    origin = body.bounds();
    view.viewport().resize(body.width(), body.height(), appearance.wraps());
    List<Row> rows = view.layOut(appearance.margin());
    canvas.fill(theme.of(appearance.ground()));

    gutter.draw(canvas.clip(0, 0, left, canvas.height()), rows);
    cursor = new TextPainter(body, view, appearance, theme, focused).draw(rows, decorations);
    if (appearance.scrollMark()) {
      Scrollbar.draw(body, view.text(), rows, theme.of(Face.SCROLL_MARK));
    }
  }

  /** The screen cell of the cursor, as last drawn. */
  public Optional<Rect> cursor() {
    return cursor;
  }

  /** A click places the cursor, two take a word and three a line; a drag goes on by that unit. */
  public void mouse(View view, Pointer pointer) {
    switch (pointer.action()) {
      case WHEEL_UP, WHEEL_DOWN -> view.scroll(pointer.wheel());
      case WHEEL_LEFT -> view.viewport().scrollSideways(-WHEEL_COLUMNS);
      case WHEEL_RIGHT -> view.viewport().scrollSideways(WHEEL_COLUMNS);
      case PRESS -> {
        Range unit = unitAt(view, pointer);
        pressed = pointer.shift() ? Range.at(view.selection().primary().anchor()) : unit;
        view.point(pointer.alt() ? view.selection().with(unit) : spanTo(unit));
      }
      case DRAG -> {
        if (!pointer.alt()) {
          view.point(spanTo(unitAt(view, pointer)));
        }
      }
      case RELEASE, MIDDLE_PRESS -> {}
    }
  }

  /** The line whose gutter, or whose mark of a fold, is under the mouse. */
  public OptionalInt foldHandleAt(View view, Pointer pointer) {
    int x = pointer.x() - origin.x();
    int y = pointer.y() - origin.y();
    List<Row> shown = view.layOut(0);
    if (y < 0 || y >= shown.size() || !shown.get(y).isText()) {
      return OptionalInt.empty();
    }
    Rows rows = view.rows();
    Row row = shown.get(y);
    int hidden = rows.hiddenAfter(row);
    boolean isOnLabel =
        hidden > 0
            && RowEnds.isOnFoldLabel(x + view.viewport().left(), rows.x(row, row.end()), hidden);
    return x < 0 || isOnLabel ? OptionalInt.of(row.line()) : OptionalInt.empty();
  }

  private Selection spanTo(Range unit) {
    return Selection.of(
        unit.from() < pressed.from()
            ? new Range(pressed.to(), unit.from())
            : new Range(pressed.from(), unit.to()));
  }

  private Range unitAt(View view, Pointer pointer) {
    Text text = view.text();
    long offset = view.offsetAt(pointer.x() - origin.x(), pointer.y() - origin.y());
    int line = text.lineOf(offset);
    return switch (pointer.clicks()) {
      case 2 -> Words.around(text, offset);
      case 3 -> new Range(text.lineStart(line), text.lineStart(line + 1));
      default -> Range.at(offset);
    };
  }
}
