package dev.jted.ui.textarea;

import dev.jted.edit.display.Row;
import dev.jted.terminal.screen.Canvas;
import dev.jted.terminal.screen.Style;
import dev.jted.text.Text;
import java.util.List;

/**
 * The scrollbar in a pane's last column. It takes no column from the text, so nothing rewraps when
 * a file outgrows its pane.
 */
final class Scrollbar {
  private Scrollbar() {}

  static void draw(Canvas canvas, Text text, List<Row> rows, Style style) {
    int height = canvas.height();
    // Lines keep the bar's size steady; a few wrapped ones can only be measured in bytes.
    boolean byLines = text.lineCount() > height;
    long total = byLines ? text.lineCount() : text.length();
    long above = byLines ? rows.getFirst().line() : rows.getFirst().start();
    long below = total - (byLines ? rows.getLast().line() + 1 : rows.getLast().end());
    if (above + below == 0 || height < 3) {
      return;
    }
    int size = Math.clamp(height * (total - above - below) / total, 1, height - 2);
    int room = height - size;
    // It touches an edge only when that end of the text shows.
    int top =
        above == 0
            ? 0
            : below == 0 ? room : Math.clamp(room * above / (above + below), 1, room - 1);
    for (int y = top; y < top + size; y++) {
      canvas.underlay(canvas.width() - 1, y, "▐", style);
    }
  }
}
