package dev.jted.ui.textarea;

import dev.jted.diff.Hunk;
import dev.jted.edit.cursor.Rows;
import dev.jted.terminal.screen.Canvas;
import dev.jted.terminal.screen.Style;
import dev.jted.ui.theme.Face;
import dev.jted.ui.theme.Theme;
import dev.jted.workspace.document.Problem;
import dev.jted.workspace.document.View;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The columns before a text: git's marks, line numbers, and the marks of folds and problems. */
final class Gutter {
  private static final int LEAST_DIGITS = 3;

  private Gutter() {}

  static int width(View view, Appearance appearance, Decorations decorations) {
    if (!appearance.numbers()) {
      return (decorations.hunks().isEmpty() ? 0 : 1)
          + (view.document().problems().isEmpty() ? 0 : 1);
    }
    return Math.max(LEAST_DIGITS, Integer.toString(view.text().lineCount()).length()) + 2;
  }

  static void draw(
      Canvas canvas,
      View view,
      List<Rows.Row> rows,
      Appearance appearance,
      List<Hunk> hunks,
      Theme theme) {
    int cursorLine = view.text().lineOf(view.selection().head());
    Style plain = theme.of(Face.LINE_NUMBER, appearance.ground());
    int next = 0;
    if (!rows.isEmpty() && !view.document().problems().isEmpty()) {
      markProblems(canvas, view, rows, appearance, theme);
    }
    for (int y = 0; y < rows.size(); y++) {
      int line = rows.get(y).line();
      if (appearance.numbers() && rows.get(y).isFirst()) {
        String number = Integer.toString(line + 1);
        Style style =
            line == cursorLine ? theme.of(Face.CURRENT_NUMBER, appearance.ground()) : plain;
        canvas.ascii(canvas.width() - 1 - number.length(), y, number, 0, number.length(), style);
        if (view.folds().hiddenAfter(view.text(), line) > 0) {
          canvas.text(
              canvas.width() - 1, y, "▸", theme.of(Face.CURRENT_NUMBER, appearance.ground()));
        }
      }
      while (next < hunks.size() && hunks.get(next).lastMarked() < line) {
        next++;
      }
      if (next < hunks.size() && hunks.get(next).firstMarked() <= line) {
        Hunk hunk = hunks.get(next);
        Face face =
            hunk.isRemoval()
                ? Face.GIT_REMOVED
                : hunk.isAddition() ? Face.GIT_ADDED : Face.GIT_CHANGED;
        canvas.text(
            0,
            y,
            !hunk.isRemoval() ? "▎" : hunk.newFrom() == 0 ? "▔" : "▁",
            theme.of(face, appearance.ground()));
      }
    }
  }

  /** Each row gets the mark of the worst problem that starts on it. */
  private static void markProblems(
      Canvas canvas, View view, List<Rows.Row> rows, Appearance appearance, Theme theme) {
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
