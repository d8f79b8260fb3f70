package dev.jted.ui.textarea;

import dev.jted.edit.display.Row;
import dev.jted.terminal.screen.Canvas;
import dev.jted.terminal.screen.Style;
import dev.jted.ui.theme.Face;
import dev.jted.ui.theme.Theme;
import dev.jted.workspace.document.Problem;
import dev.jted.workspace.document.View;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The gutter: the columns that topics add, line numbers, and fold and problem markers. */
record Gutter(View view, Appearance appearance, List<GutterColumn> columns, Theme theme) {
  private static final int LEAST_DIGITS = 3;

  int width() {
    int added = 0;
    for (GutterColumn column : columns) {
      added += column.width();
    }
    if (!appearance.numbers()) {
      return added + (view.document().problems().isEmpty() ? 0 : 1);
    }
    // One cell is kept for a narrow column, so that the text stays put when its first mark comes.
    int digits = Math.max(LEAST_DIGITS, Integer.toString(view.text().lineCount()).length());
    return Math.max(1, added) + digits + 1;
  }

  void draw(Canvas canvas, List<Row> rows) {
    if (!view.document().problems().isEmpty()) {
      markProblems(canvas, rows);
    }
    if (appearance.numbers()) {
      drawNumbers(canvas, rows);
    }
    int x = 0;
    for (GutterColumn column : columns) {
      if (column.width() > 0) {
        column.draw(
            canvas.clip(x, 0, column.width(), canvas.height()), rows, theme, appearance.ground());
        x += column.width();
      }
    }
  }

  private void drawNumbers(Canvas canvas, List<Row> rows) {
    int cursorLine = view.text().lineOf(view.selection().head());
    Style plain = theme.of(Face.LINE_NUMBER, appearance.ground());
    Style bright = theme.of(Face.CURRENT_NUMBER, appearance.ground());
    for (int y = 0; y < rows.size(); y++) {
      int line = rows.get(y).line();
      if (rows.get(y).isFirst()) {
        String number = Integer.toString(line + 1);
        canvas.ascii(
            canvas.width() - 1 - number.length(),
            y,
            number,
            0,
            number.length(),
            line == cursorLine ? bright : plain);
        if (view.folds().hiddenAfter(view.text(), line) > 0) {
          canvas.text(canvas.width() - 1, y, "▸", bright);
        }
      }
    }
  }

  /** Each row gets the mark of the worst problem that starts on it. */
  private void markProblems(Canvas canvas, List<Row> rows) {
    List<Problem> problems =
        new ArrayList<>(
            view.document().problems().touching(rows.getFirst().start(), rows.getLast().end()));
    problems.sort(Comparator.comparing(Problem::severity).reversed());
    for (Problem problem : problems) {
      Face face =
          switch (problem.severity()) {
            case ERROR -> Face.ERROR;
            case WARNING -> Face.WARNING;
            case NOTE -> Face.DIM;
          };
      for (int y = 0; y < rows.size(); y++) {
        if (rows.get(y).holds(problem.range().from())) {
          canvas.text(
              canvas.width() - 1,
              y,
              face == Face.ERROR ? "●" : "•",
              theme.of(face, appearance.ground()));
        }
      }
    }
  }
}
