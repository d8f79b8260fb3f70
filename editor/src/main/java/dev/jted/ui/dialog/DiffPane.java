package dev.jted.ui.dialog;

import dev.jted.diff.DiffLine;
import dev.jted.diff.DiffListing;
import dev.jted.diff.GitHunks;
import dev.jted.terminal.screen.Canvas;
import dev.jted.terminal.screen.Style;
import dev.jted.text.Change;
import dev.jted.text.ChangeSet;
import dev.jted.text.Text;
import dev.jted.ui.draw.Labels;
import dev.jted.ui.theme.Face;
import dev.jted.ui.theme.Theme;
import java.util.List;

/** A scrollable diff: lines with their old and new numbers, and changed characters marked. */
public final class DiffPane {
  private static final int CONTEXT = 2;
  private static final int MOST_ROWS = 5000;

  private final List<DiffLine> rows;
  private final int lastLine;
  private int top;
  private int height = 10;

  public DiffPane(List<DiffLine> rows) {
    this.rows = rows;
    this.lastLine =
        rows.stream().mapToInt(row -> Math.max(row.oldLine(), row.newLine())).max().orElse(0);
  }

  public static DiffPane of(Text before, ChangeSet changes) {
    return new DiffPane(DiffListing.of(before, changes, CONTEXT, MOST_ROWS));
  }

  public static DiffPane between(Text before, Text after) {
    List<Change> changes =
        GitHunks.between(before, after).stream().map(hunk -> hunk.forward(before, after)).toList();
    return of(before, ChangeSet.of(changes));
  }

  /** How many rows it takes to show all. With no changes, that is one for a message. */
  public int rowCount() {
    return Math.max(1, rows.size());
  }

  public void scroll(int count) {
    top = Math.clamp((long) top + count, 0, Math.max(0, rows.size() - height));
  }

  public void page(int direction) {
    scroll(direction * Math.max(1, height - 1));
  }

  public void draw(Canvas canvas, Theme theme, String ifEmpty) {
    height = canvas.height();
    canvas.fill(theme.of(Face.PANEL));
    if (rows.isEmpty()) {
      canvas.text(1, 0, ifEmpty, theme.of(Face.DIM, Face.PANEL));
      return;
    }
    int column = Math.max(3, Integer.toString(lastLine + 1).length() + 1);
    int gutter = 2 * column;
    Canvas body = canvas.clip(gutter + 3, 0, canvas.width() - gutter - 3, height);
    int shift = 0;
    for (int y = 0; y < height && top + y < rows.size(); y++) {
      DiffLine row = rows.get(top + y);
      if (row.role() == DiffLine.Role.FILE) {
        String name = Labels.tail(row.text(), canvas.width() - 2);
        canvas.text(1, y, name, theme.of(Face.FOLDER, Face.PANEL));
        continue;
      }
      // An added line is shifted as the removed one above it is, to keep them aligned.
      boolean isPaired =
          y > 0
              && row.role() == DiffLine.Role.ADDED
              && rows.get(top + y - 1).role() == DiffLine.Role.REMOVED;
      shift = isPaired ? shift : shiftOf(top + y, body.width());
      String numbers = number(row, row.oldLine(), column) + number(row, row.newLine(), column);
      canvas.text(0, y, numbers, theme.of(Face.LINE_NUMBER, Face.PANEL));
      DiffStyle style = DiffStyle.of(row.role());
      Style plain = theme.of(style.plain, Face.PANEL);
      Style marked = theme.of(style.marked, Face.PANEL);
      canvas.text(gutter + 1, y, style.sign, plain);
      Labels.drawStyled(
          body, shift, y, row.text(), index -> row.marked().get(index) ? marked : plain);
    }
  }

  private static String number(DiffLine row, int line, int width) {
    String none = row.role() == DiffLine.Role.GAP ? "⋮" : "";
    String number = line == DiffLine.ABSENT ? none : Integer.toString(line + 1);
    return " ".repeat(width - number.length()) + number;
  }

  /** The x at which a row shows its first mark. It is shifted no further than its end requires. */
  private int shiftOf(int index, int width) {
    DiffLine row = rows.get(index);
    DiffLine next =
        row.role() == DiffLine.Role.REMOVED && index + 1 < rows.size() ? rows.get(index + 1) : row;

    return Math.min(
        Labels.shiftToShow(row.text(), row.marked(), width),
        Labels.shiftToShow(next.text(), next.marked(), width));
  }

  private record DiffStyle(String sign, Face plain, Face marked) {
    static DiffStyle of(DiffLine.Role role) {
      return switch (role) {
        case ADDED -> new DiffStyle("+", Face.DIFF_ADDED, Face.DIFF_ADDED_MARK);
        case REMOVED -> new DiffStyle("-", Face.DIFF_REMOVED, Face.DIFF_REMOVED_MARK);
        case KEPT, GAP, FILE -> new DiffStyle("", Face.DIM, Face.DIM);
      };
    }
  }
}
