package dev.jted.ui.textarea;

import dev.jted.terminal.screen.Canvas;
import dev.jted.terminal.screen.Style;
import dev.jted.text.Cells;
import dev.jted.ui.theme.Face;
import dev.jted.ui.theme.Theme;

/** Draws the markers for hidden text at a row's ends: cut-off arrows and fold labels. */
final class RowEnds {
  private RowEnds() {}

  static void cutOff(Canvas canvas, int x, int y, Theme theme, Style ground) {
    canvas.text(x, y, x == 0 ? "‹" : "›", theme.of(Face.CUT_OFF).over(ground));
  }

  /**
   * Draws after a row's end, or in the last cell if there is no room, so that it always shows.
   * Returns the x after it.
   */
  static int fold(Canvas canvas, long end, int y, int lines, Theme theme, Style ground) {
    int x = Math.clamp(end + 1, 0, Math.max(0, canvas.width() - 1));
    return canvas.text(x, y, foldLabel(lines), theme.of(Face.FOLD).over(ground));
  }

  static boolean isOnFoldLabel(long x, long end, int lines) {
    return x > end && x <= end + Cells.width(foldLabel(lines));
  }

  private static String foldLabel(int lines) {
    return "⋯ " + lines + (lines == 1 ? " line" : " lines");
  }
}
