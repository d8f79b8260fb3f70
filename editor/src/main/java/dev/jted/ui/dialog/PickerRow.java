package dev.jted.ui.dialog;

import dev.jted.terminal.screen.Canvas;
import dev.jted.terminal.screen.Style;
import dev.jted.text.Cells;
import dev.jted.ui.draw.Labels;
import dev.jted.ui.theme.Face;
import dev.jted.ui.theme.Theme;
import java.io.File;

/** Draws one item of a picker, and decides what to leave out of one that is too long. */
public final class PickerRow {
  private PickerRow() {}

  public static void draw(
      Canvas row, Picker.Item<?> item, boolean isPath, Theme theme, Style ground) {
    Style dim = theme.of(Face.DIM).over(ground);
    Style marked = theme.of(Face.ACCENT).over(ground);
    int prefixWidth =
        Math.clamp(nameWidth(item.prefix()) + 1, row.width() * 2 / 5, row.width() * 2 / 3);
    int x = row.text(1, 0, Labels.tail(item.prefix(), prefixWidth), dim);
    int width = Cells.width(item.label());
    int noteWidth =
        Math.min(Cells.width(item.note()), Math.max(row.width() / 3, row.width() - x - width - 3));
    Canvas label = row.clip(x, 0, row.width() - x - noteWidth - 2, 1);
    int shift = width > label.width() ? shift(item, isPath, label.width()) : 0;
    Labels.drawStyled(
        label, shift, 0, item.label(), index -> item.marked().get(index) ? marked : ground);
    if (shift < 0) {
      label.text(0, 0, "…", dim);
    }
    row.clip(row.width() - noteWidth - 1, 0, noteWidth, 1).text(0, 0, item.note(), dim);
  }

  /** The x at which to start a label that does not fit. */
  private static int shift(Picker.Item<?> item, boolean isPath, int room) {
    if (!isPath) {
      return Labels.shiftToShow(item.label(), item.marked(), room);
    }
    int shown = Math.max(room, nameWidth(item.label()) + 1);
    return Math.min(0, shown - Cells.width(item.label()));
  }

  private static int nameWidth(String path) {
    int slash = Math.max(path.lastIndexOf('/'), path.lastIndexOf(File.separatorChar));
    return Cells.width(path.substring(slash + 1));
  }
}
