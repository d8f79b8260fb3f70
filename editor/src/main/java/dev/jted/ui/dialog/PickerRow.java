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
    int width = Labels.widthUpTo(item.label(), item.label().length());
    int x = drawPrefix(row, item, width, dim, marked);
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

  /**
   * A prefix is a path. It gives up its folders to the label, and above all to the label's marks.
   */
  private static int drawPrefix(
      Canvas row, Picker.Item<?> item, int labelWidth, Style dim, Style marked) {
    String prefix = item.prefix().text();
    int room = row.width() - Cells.width(item.note()) - 3;
    int besideMarks = room - Labels.widthUpTo(item.label(), item.marked().length());
    int wanted = Math.min(besideMarks, Math.max(room - labelWidth, row.width() * 2 / 5));
    int forName = Math.min(nameWidth(prefix) + 1, row.width() * 2 / 3);
    String shown = Labels.tail(prefix, Math.max(wanted, forName));
    int cut = prefix.length() - shown.length();
    return Labels.drawStyled(
        row,
        1,
        0,
        shown,
        index -> index + cut >= 0 && item.prefix().marked().get(index + cut) ? marked : dim);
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
