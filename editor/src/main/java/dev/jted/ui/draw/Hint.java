package dev.jted.ui.draw;

import dev.jted.terminal.screen.Canvas;
import dev.jted.text.Cells;
import dev.jted.ui.theme.Face;
import dev.jted.ui.theme.Theme;
import java.util.ArrayList;
import java.util.List;

/** A key and what it does, as footers show them. */
public record Hint(String key, String label) {
  static final int GAP = 2;

  /** A hint with abbreviated key names: arrows as symbols, and Escape as Esc. */
  public static Hint abbreviated(String keys, String label) {
    return new Hint(
        keys.replaceAll("\\bUp\\b", "↑")
            .replaceAll("\\bDown\\b", "↓")
            .replace("↑ ↓", "↑↓")
            .replace("Escape", "Esc"),
        label);
  }

  int width() {
    return key.isEmpty() ? 0 : Cells.width(key) + 1 + Cells.width(label) + GAP;
  }

  /** Fills a row with as many hints as fit. Those without a key are left out. */
  public static void drawRow(Canvas canvas, int y, List<Hint> hints, Theme theme) {
    canvas.fill(0, y, canvas.width(), theme.of(Face.PANEL));
    int x = 1;
    for (Hint hint : hints) {
      if (hint.width() > 0 && x + hint.width() - GAP <= canvas.width()) {
        x = canvas.text(x, y, hint.key, theme.of(Face.ACCENT, Face.PANEL));
        x = canvas.text(x + 1, y, hint.label, theme.of(Face.DIM, Face.PANEL)) + GAP;
      }
    }
  }

  /** Splits hints into rows that fit a width. */
  public static List<List<Hint>> inRows(List<Hint> hints, int width) {
    var rows = new ArrayList<List<Hint>>();
    int x = 0;
    for (Hint hint : hints) {
      if (rows.isEmpty() || x + hint.width() - GAP > width) {
        rows.add(new ArrayList<>());
        x = 1;
      }
      rows.getLast().add(hint);
      x += hint.width();
    }
    return rows;
  }
}
