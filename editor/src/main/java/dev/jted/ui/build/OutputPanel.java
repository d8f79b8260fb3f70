package dev.jted.ui.build;

import dev.jted.terminal.screen.Canvas;
import dev.jted.ui.command.DialogAction;
import dev.jted.ui.core.Panel;
import dev.jted.ui.core.Pointer;
import dev.jted.ui.core.Ui;
import dev.jted.ui.draw.Borders;
import dev.jted.ui.draw.Hint;
import dev.jted.ui.draw.Labels;
import dev.jted.ui.theme.Face;
import dev.jted.ui.theme.Theme;
import java.util.ArrayList;
import java.util.List;

/** The panel with a build's output. It wraps long lines, and follows the end until scrolled. */
final class OutputPanel implements Panel {
  static final String CONTEXT = "output";

  private static final int MOST_ROWS = 16;
  private static final long FOLLOWING = Long.MAX_VALUE;

  /** One row of a wrapped line. */
  private record OutputRow(OutputLine line, int from, int to) {}

  private final Ui ui;
  private final BuildRun run;

  /** The number of the line after the last in view. */
  private long bottom = FOLLOWING;

  private int width = 1;
  private int height = 1;

  OutputPanel(Ui ui, BuildRun run) {
    this.ui = ui;
    this.run = run;
  }

  @Override
  public int extent(int columns, int rows) {
    return Math.min(MOST_ROWS, rows / 3);
  }

  @Override
  public List<String> contexts() {
    return List.of(CONTEXT);
  }

  @Override
  public List<Hint> hints() {
    return List.of(
        ui.hint("scroll", DialogAction.UP, DialogAction.DOWN),
        ui.hint("build.open-output", "open as a buffer"),
        ui.hint("build.run", "run"),
        ui.hint("editor", DialogAction.NEXT),
        ui.hint("hide", DialogAction.CANCEL));
  }

  @Override
  public void draw(Canvas canvas, boolean focused) {
    Theme theme = ui.theme();
    width = Math.max(1, canvas.width() - 2);
    height = Math.max(1, canvas.height() - 1);
    canvas.fill(theme.of(Face.PANEL));
    drawTitle(canvas, theme);
    var styles = new AnsiStyles(theme.of(Face.PANEL));
    int y = 1;
    for (OutputRow row : rows()) {
      Labels.drawStyled(
          canvas,
          1,
          y++,
          row.line.text().substring(row.from, row.to),
          index -> styles.shown(row.line.styleAt(row.from + index)));
    }
  }

  @Override
  public boolean perform(DialogAction action) {
    switch (action) {
      case CANCEL -> ui.stack().close(this);
      case NEXT, PREVIOUS -> ui.stack().focusCentre();
      case UP -> scroll(-1);
      case DOWN -> scroll(1);
      case PAGE_UP -> scroll(-fitting(run.log.before(bottom, height).reversed()));
      case PAGE_DOWN -> scroll(fitting(from(Math.min(bottom, run.log.end()))));
      case FIRST -> scroll(-OutputLog.MOST_LINES - 1);
      case LAST -> bottom = FOLLOWING;
      default -> {
        return false;
      }
    }
    return true;
  }

  @Override
  public void mouse(Pointer pointer) {
    if (pointer.wheel() != 0) {
      scroll(pointer.wheel());
    }
  }

  private void scroll(int lines) {
    long start = run.log.start();
    long end = run.log.end();
    long wanted = Math.max(Math.min(bottom, end) + lines, start + fitting(from(start)));
    bottom = wanted >= end ? FOLLOWING : wanted;
  }

  private List<OutputLine> from(long number) {
    long end = Math.min(run.log.end(), number + height);
    return run.log.before(end, (int) (end - number));
  }

  /** How many of some lines fit the panel whole; one at least. */
  private int fitting(List<OutputLine> lines) {
    int count = 0;
    for (int rows = 0; count < lines.size(); count++) {
      rows += wrap(lines.get(count)).size();
      if (rows > height) {
        break;
      }
    }
    return Math.max(1, count);
  }

  private void drawTitle(Canvas canvas, Theme theme) {
    String stopKey = ui.commands().keyOf("build.stop");
    String state =
        (run.log.start() > 0 ? " last " + OutputLog.MOST_LINES + " lines, " : " ")
            + run.state()
            + (run.isRunning() && !stopKey.isEmpty() ? " " + stopKey + " stops it " : " ");
    Borders.rule(
        canvas, 0, Labels.head("$ " + run.typed, canvas.width() - state.length() - 5), "", theme);
    Labels.drawRight(
        canvas, 0, state, theme.of(run.hasFailed() ? Face.ERROR : Face.DIM, Face.PANEL));
  }

  /** The rows that end with the bottom line. */
  private List<OutputRow> rows() {
    var rows = new ArrayList<OutputRow>();
    for (OutputLine line : run.log.before(bottom, height).reversed()) {
      if (rows.size() < height) {
        rows.addAll(0, wrap(line));
      }
    }
    return rows.subList(Math.max(0, rows.size() - height), rows.size());
  }

  /** Wraps a line into rows. A line that is taller than the panel is cut off. */
  private List<OutputRow> wrap(OutputLine line) {
    var rows = new ArrayList<OutputRow>();
    int from = 0;
    for (String piece : Labels.wrap(line.text(), width, height)) {
      int to = Math.min(line.text().length(), from + piece.length());
      rows.add(new OutputRow(line, from, to));
      from = to;
    }
    return rows;
  }
}
