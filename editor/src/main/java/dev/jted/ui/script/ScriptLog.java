package dev.jted.ui.script;

import dev.jted.terminal.screen.Canvas;
import dev.jted.ui.draw.Borders;
import dev.jted.ui.draw.Labels;
import dev.jted.ui.theme.Face;
import dev.jted.ui.theme.Theme;
import java.util.ArrayList;
import java.util.List;

/**
 * What one run of a script has given to {@code console.log}. It keeps the first lines, which go
 * with the first changes, and counts the rest. Any thread may add to it.
 */
final class ScriptLog {
  private static final int MOST_LINES = 200;
  private static final int LONGEST_LINE = 1000;
  private static final int MOST_ROWS_A_LINE = 10;

  private final List<String> lines = new ArrayList<>();
  private long count;
  private int top;
  private int height = 1;

  synchronized void add(String text) {
    for (int from = 0, to; from <= text.length(); from = to + 1) {
      int newline = text.indexOf('\n', from);
      to = newline < 0 ? text.length() : newline;
      if (count++ < MOST_LINES) {
        lines.add(text.substring(from, Math.min(to, from + LONGEST_LINE)));
      }
    }
  }

  /** How many rows it takes at a width, with its title, up to a limit. An empty log takes none. */
  synchronized int rowCount(int width, int most) {
    return lines.isEmpty() ? 0 : Math.min(most, 1 + rows(width, most).size());
  }

  void scroll(int rows) {
    top = Math.max(0, top + rows);
  }

  void page(int direction) {
    scroll(direction * height);
  }

  synchronized void draw(Canvas canvas, Theme theme) {
    height = Math.max(1, canvas.height() - 1);
    String note =
        (count > MOST_LINES ? "the first " + MOST_LINES + " of " : "")
            + Labels.count(count, "line");
    Borders.rule(canvas, 0, "console.log", note, theme);
    List<String> rows = rows(canvas.width(), top + height);
    top = Math.min(top, Math.max(0, rows.size() - height));
    for (int y = 0; y < height && top + y < rows.size(); y++) {
      canvas.text(1, 1 + y, rows.get(top + y), theme.of(Face.PANEL));
    }
  }

  /** The first rows: at least as many as are wanted, or else all. */
  private List<String> rows(int width, int wanted) {
    var rows = new ArrayList<String>();
    for (int i = 0; i < lines.size() && rows.size() < wanted; i++) {
      rows.addAll(Labels.wrap(lines.get(i), width - 2, MOST_ROWS_A_LINE));
    }
    return rows;
  }
}
