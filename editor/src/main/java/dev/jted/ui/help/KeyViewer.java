package dev.jted.ui.help;

import dev.jted.terminal.Terminal;
import dev.jted.terminal.input.Key;
import dev.jted.terminal.screen.Canvas;
import dev.jted.terminal.screen.Style;
import dev.jted.text.Cells;
import dev.jted.text.Utf8;
import dev.jted.ui.command.Command;
import dev.jted.ui.core.Component;
import dev.jted.ui.core.Ui;
import dev.jted.ui.draw.Borders;
import dev.jted.ui.draw.Hint;
import dev.jted.ui.draw.Labels;
import dev.jted.ui.theme.Face;
import java.util.ArrayList;
import java.util.List;

/** Shows what the terminal sends, the key that it is read as, and what that key would do. */
final class KeyViewer implements Component {
  private static final int KEPT = 200;
  private static final int COLUMN_WIDTH = 22;
  private static final String NO_KEY = "no key";
  private static final List<Hint> HINTS = List.of(new Hint("Esc Esc", "close"));

  /** One row. If several keys came in one read, the first shows all the bytes. */
  private record KeyReport(String bytes, String key, String effect) {}

  private final Ui ui;
  private final Terminal terminal;
  private final List<String> contexts;
  private final List<KeyReport> reports = new ArrayList<>();
  private boolean followsEscape;

  private KeyViewer(Ui ui, Terminal terminal) {
    this.ui = ui;
    this.terminal = terminal;
    this.contexts = ui.stack().focused().contexts();
  }

  static void open(Ui ui, Terminal terminal) {
    var viewer = new KeyViewer(ui, terminal);
    ui.stack().push(viewer);
    terminal.watchBytes(bytes -> ui.tasks().execute(() -> viewer.received(bytes)));
  }

  @Override
  public void closed() {
    terminal.watchBytes(null);
  }

  private void received(byte[] bytes) {
    add(new KeyReport(Cells.printable(Utf8.decode(bytes)), NO_KEY, ""));
  }

  @Override
  public boolean key(Key key) {
    boolean isEscape = key.name().equals("Escape");
    if (isEscape && (followsEscape || key.alt())) {
      ui.stack().close(this);
    }
    followsEscape = isEscape;
    boolean hasBytes = !reports.isEmpty() && reports.getLast().key.equals(NO_KEY);
    String effect =
        ui.commands()
            .lookUp(contexts, key)
            .map(Command::title)
            .orElse(key.text() == null ? "" : "Types it");
    add(new KeyReport(hasBytes ? reports.removeLast().bytes : "", key.toString(), effect));
    return true;
  }

  private void add(KeyReport report) {
    reports.add(report);
    if (reports.size() > KEPT) {
      reports.removeFirst();
    }
  }

  @Override
  public void draw(Canvas screen, boolean focused) {
    String note = "a key that adds no row is kept by the terminal or the desktop";
    Canvas inside = Borders.box(screen, Borders.large(screen), "Keys", note, HINTS, ui.theme());
    drawRow(inside, 0, new KeyReport("sent", "arrives as", "does"), Face.TITLE);
    if (reports.isEmpty()) {
      inside.text(1, 1, "Press any key. None acts here.", ui.theme().of(Face.DIM, Face.PANEL));
    }
    int first = Math.max(0, reports.size() - (inside.height() - 1));
    for (int i = first; i < reports.size(); i++) {
      drawRow(
          inside,
          1 + i - first,
          reports.get(i),
          i == reports.size() - 1 ? Face.ACCENT : Face.PANEL);
    }
  }

  private void drawRow(Canvas canvas, int y, KeyReport row, Face face) {
    Style style = ui.theme().of(face, Face.PANEL);
    canvas.text(1, y, Labels.head(row.bytes, COLUMN_WIDTH - 2), style);
    canvas.text(1 + COLUMN_WIDTH, y, row.key, style);
    int x = 1 + 2 * COLUMN_WIDTH;
    canvas.text(x, y, Labels.head(row.effect, Math.max(1, canvas.width() - x - 1)), style);
  }
}
