package dev.jted.ui;

import dev.jted.diff.Hunk;
import dev.jted.edit.display.Row;
import dev.jted.terminal.screen.Canvas;
import dev.jted.ui.textarea.GutterColumn;
import dev.jted.ui.theme.Face;
import dev.jted.ui.theme.Theme;
import java.util.List;

/** The gutter's marks of the lines that differ from git's index. */
record GitColumn(List<Hunk> hunks) implements GutterColumn {
  @Override
  public int width() {
    return hunks.isEmpty() ? 0 : 1;
  }

  @Override
  public void draw(Canvas canvas, List<Row> rows, Theme theme, Face ground) {
    int next = 0;
    for (int y = 0; y < rows.size(); y++) {
      int line = rows.get(y).line();
      while (next < hunks.size() && hunks.get(next).lastMarked() < line) {
        next++;
      }
      if (rows.get(y).isText() && next < hunks.size() && hunks.get(next).firstMarked() <= line) {
        Hunk hunk = hunks.get(next);
        Face face =
            hunk.isRemoval()
                ? Face.GIT_REMOVED
                : hunk.isAddition() ? Face.GIT_ADDED : Face.GIT_CHANGED;
        canvas.text(
            0,
            y,
            !hunk.isRemoval() ? "▎" : hunk.newFrom() == 0 ? "▔" : "▁",
            theme.of(face, ground));
      }
    }
  }
}
