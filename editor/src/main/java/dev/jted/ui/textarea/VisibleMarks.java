package dev.jted.ui.textarea;

import dev.jted.edit.display.Row;
import dev.jted.text.Columns;
import dev.jted.ui.textarea.Decorations.Mark;
import dev.jted.workspace.document.View;
import java.util.List;

/**
 * Asks for the marks of one frame: once for each stretch of rows between folds, or a row at a time
 * where long lines make that stretch mostly text that is out of sight.
 */
final class VisibleMarks {
  private final View view;
  private final Decorations decorations;
  private final List<Row> rows;

  /** The index after the rows of the current stretch. */
  private int stretchEnd;

  private boolean isLong;
  private List<Mark> marks = List.of();

  VisibleMarks(View view, Decorations decorations, List<Row> rows) {
    this.view = view;
    this.decorations = decorations;
    this.rows = rows;
  }

  /** The marks for the drawn part of a row, and maybe more. Ask for rows from the top down. */
  List<Mark> onRow(int y, long from, long to) {
    if (y >= stretchEnd) {
      stretchEnd = y + 1;
      while (stretchEnd < rows.size()
          && rows.get(stretchEnd).line() <= rows.get(stretchEnd - 1).line() + 1) {
        stretchEnd++;
      }
      long start = rows.get(y).start();
      long end = rows.get(stretchEnd - 1).end();
      isLong = end - start > Columns.LONG_LINE;
      marks = isLong ? List.of() : decorations.within(view, start, end);
    }
    return isLong ? decorations.within(view, from, to) : marks;
  }
}
