package dev.jted.ui.servers;

import dev.jted.lsp.Lookups;
import dev.jted.terminal.input.Key;
import dev.jted.terminal.screen.Canvas;
import dev.jted.terminal.screen.Rect;
import dev.jted.terminal.screen.Style;
import dev.jted.text.Cells;
import dev.jted.ui.command.DialogAction;
import dev.jted.ui.core.Pointer;
import dev.jted.ui.core.Popup;
import dev.jted.ui.core.Ui;
import dev.jted.ui.draw.Borders;
import dev.jted.ui.draw.Popups;
import dev.jted.ui.theme.Face;
import dev.jted.ui.theme.Theme;
import dev.jted.workspace.document.Problem;
import dev.jted.workspace.servers.ServedFile;
import java.util.ArrayList;
import java.util.List;

/** The hover popup, which shows until the next key. If it does not fit, the page keys scroll. */
final class HoverBox implements Popup {
  private static final int WIDEST = 80;
  private static final int MOST_ROWS = 16;
  private static final int MOST_WRAPPED = 200;

  private final Ui ui;
  private final List<StyledLine> lines;
  private List<StyledLine> rows = List.of();
  private int wrappedAt = -1;
  private Rect box = new Rect(0, 0, 0, 0);
  private int top;

  private HoverBox(Ui ui, List<StyledLine> lines) {
    this.ui = ui;
    this.lines = lines;
  }

  /** Requests the hover text, and shows it below the problems at the cursor. */
  static void show(Ui ui, ServerRequest request, ServedFile file) {
    long at = request.selection().primary().from();
    Theme theme = ui.theme();
    var lines = new ArrayList<StyledLine>();
    for (Problem problem : file.buffer().document().problems().touching(at, at)) {
      Style style =
          theme.of(problem.severity() == Problem.Severity.ERROR ? Face.ERROR : Face.WARNING);
      problem
          .description()
          .replace("\t", "  ")
          .lines()
          .forEach(line -> lines.add(StyledLine.of(line, _ -> style)));
    }
    request.ask(
        file,
        copy -> Lookups.hover(copy, at),
        source ->
            request.compute(
                () -> Markdown.render(source, theme),
                rendered -> {
                  lines.addAll(rendered);
                  if (request.isInSamePlace() && lines.isEmpty()) {
                    ui.notices().info(file.project().name() + " has nothing to say about this.");
                  } else if (request.isInSamePlace()) {
                    ui.stack().focusCentre();
                    ui.stack().push(new HoverBox(ui, lines));
                  }
                }));
  }

  @Override
  public boolean covers(int x, int y) {
    return box.contains(x, y);
  }

  @Override
  public void draw(Canvas screen, boolean focused) {
    int room = Math.min(WIDEST, screen.width()) - 4;
    if (room != wrappedAt) {
      wrappedAt = room;
      rows = lines.stream().flatMap(line -> line.wrap(room, MOST_WRAPPED).stream()).toList();
    }
    int width = rows.stream().mapToInt(row -> Cells.width(row.text())).max().orElse(0) + 4;
    ui.stack()
        .centre()
        .cursor()
        .ifPresent(
            at ->
                draw(
                    Popups.place(
                        screen,
                        at,
                        at.x() - 2,
                        width,
                        Math.min(MOST_ROWS, rows.size()) + 2,
                        false)));
  }

  @Override
  public boolean perform(DialogAction action) {
    int pages = action == DialogAction.PAGE_DOWN ? 1 : action == DialogAction.PAGE_UP ? -1 : 0;
    if (action == DialogAction.CANCEL) {
      ui.stack().close(this);
      return true;
    } else if (pages == 0 || rows.size() <= box.height() - 2) {
      return false;
    }
    top += pages * Math.max(1, box.height() - 3);
    return true;
  }

  @Override
  public boolean key(Key key) {
    ui.stack().close(this);
    return false;
  }

  @Override
  public void mouse(Pointer pointer) {
    top += pointer.wheel();
  }

  private void draw(Canvas canvas) {
    box = canvas.bounds();
    Canvas inside =
        Borders.frame(
            canvas,
            "",
            rows.size() > canvas.height() - 2
                ? ui.hint("", DialogAction.PAGE_UP, DialogAction.PAGE_DOWN).key()
                : "",
            ui.theme());
    top = Math.clamp(top, 0, Math.max(0, rows.size() - inside.height()));
    for (int y = 0; y < inside.height() && top + y < rows.size(); y++) {
      rows.get(top + y).draw(inside, 1, y, ui.theme().of(Face.PANEL));
    }
  }
}
