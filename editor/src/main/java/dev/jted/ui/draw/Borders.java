package dev.jted.ui.draw;

import dev.jted.terminal.screen.Canvas;
import dev.jted.terminal.screen.Style;
import dev.jted.text.Cells;
import dev.jted.ui.theme.Face;
import dev.jted.ui.theme.Theme;
import java.util.List;

/** Draws the lines around panels and boxes. */
public final class Borders {
  /** A box needs this many columns to show a list beside its preview. */
  private static final int WIDE = 110;

  /** The two parts of a box with a list and a preview. */
  public record Split(Canvas list, Canvas preview) {}

  private Borders() {}

  /** A rule across a row, with a title at its left and a note at its right. */
  public static void rule(Canvas canvas, int y, String title, String note, Theme theme) {
    canvas.text(0, y, "─".repeat(canvas.width()), theme.of(Face.BORDER, Face.PANEL));
    if (!title.isEmpty()) {
      canvas.text(1, y, " " + title + " ", theme.of(Face.TITLE, Face.PANEL));
    }
    if (!note.isEmpty()) {
      Labels.drawRight(
          canvas,
          y,
          " " + Labels.tail(note, roomForNote(canvas.width(), title)) + " ",
          theme.of(Face.DIM, Face.PANEL));
    }
  }

  /** How wide a note may be on a rule with a title. */
  public static int roomForNote(int width, String title) {
    return width - (title.isEmpty() ? 0 : Cells.width(title) + 3) - 4;
  }

  public static void column(Canvas canvas, int x, Style style) {
    for (int y = 0; y < canvas.height(); y++) {
      canvas.text(x, y, "│", style);
    }
  }

  /** Most of the screen, or all of a small one. */
  public static Canvas large(Canvas screen) {
    int x = screen.width() > 100 ? 4 : 0;
    int y = screen.height() > 30 ? 2 : 0;
    return screen.clip(x, y, screen.width() - 2 * x, screen.height() - 2 * y);
  }

  /**
   * Fills a part of the screen with a bordered box that has hints on its last row, and returns the
   * inside. The rest of the screen is dimmed, and loses the words that the box would cut.
   */
  public static Canvas box(
      Canvas screen, Canvas canvas, String title, String note, List<Hint> hints, Theme theme) {
    screen.restyle(theme.of(Face.BACKDROP, Face.TEXT));
    canvas.clearSides();
    Canvas inside = frame(canvas, title, note, theme);
    Hint.drawRow(inside, inside.height() - 1, hints, theme);
    return inside.clip(0, 0, inside.width(), inside.height() - 1);
  }

  /** Fills a canvas with a border, and returns the inside. */
  public static Canvas frame(Canvas canvas, String title, String note, Theme theme) {
    int right = canvas.width() - 1;
    int bottom = canvas.height() - 1;
    Style border = theme.of(Face.BORDER, Face.PANEL);
    canvas.fill(theme.of(Face.PANEL));
    column(canvas, 0, border);
    column(canvas, right, border);
    Canvas between = canvas.clip(1, 0, right - 1, canvas.height());
    rule(between, 0, title, note, theme);
    rule(between, bottom, "", "", theme);
    canvas.text(0, 0, "╭", border);
    canvas.text(right, 0, "╮", border);
    canvas.text(0, bottom, "╰", border);
    canvas.text(right, bottom, "╯", border);
    return canvas.clip(1, 1, right - 1, bottom - 1);
  }

  /** Divides a canvas: side by side if it is wide, else the list above the preview. */
  public static Split split(Canvas canvas, int mostItems, Theme theme) {
    int width = canvas.width();
    int height = canvas.height();
    if (width >= WIDE) {
      column(canvas, width / 2, theme.of(Face.BORDER, Face.PANEL));
      return new Split(
          canvas.clip(0, 0, width / 2, height),
          canvas.clip(width / 2 + 1, 0, width - width / 2 - 1, height));
    }
    int rows = Math.min(mostItems, (height + 1) / 2);
    rule(canvas, rows, "", "", theme);
    return new Split(
        canvas.clip(0, 0, width, rows), canvas.clip(0, rows + 1, width, height - rows - 1));
  }
}
