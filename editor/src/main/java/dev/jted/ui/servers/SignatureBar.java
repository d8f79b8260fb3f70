package dev.jted.ui.servers;

import dev.jted.lsp.Capabilities;
import dev.jted.lsp.Capability;
import dev.jted.lsp.Lookups;
import dev.jted.task.Latest;
import dev.jted.terminal.input.Key;
import dev.jted.terminal.screen.Canvas;
import dev.jted.terminal.screen.Rect;
import dev.jted.terminal.screen.Style;
import dev.jted.text.Cells;
import dev.jted.ui.core.Popup;
import dev.jted.ui.core.Ui;
import dev.jted.ui.draw.Labels;
import dev.jted.ui.draw.Popups;
import dev.jted.ui.theme.Face;
import dev.jted.ui.theme.Theme;
import dev.jted.workspace.document.View;
import dev.jted.workspace.servers.ServedFile;
import java.util.Optional;

/** The signature help above the cursor, shown while the server finds a call there. */
final class SignatureBar implements Popup {
  private static final long PAUSE_MILLIS = 60;

  private final Ui ui;
  private Optional<Lookups.Signature> signature = Optional.empty();
  private int answeredLine;
  private final Latest asking;

  SignatureBar(Ui ui) {
    this.ui = ui;
    this.asking = new Latest(ui.tasks());
  }

  /** Called after a key in a file with a server. */
  void after(Key key, ServedFile file, Capabilities capabilities) {
    String typed = key.text();
    if (key.name().equals("Escape")) {
      ui.stack().close(this);
    } else if (ui.stack().isOpen(this)
        || (typed != null && capabilities.isTriggeredBy(Capability.SIGNATURE, typed))) {
      refresh(file);
    }
  }

  void refresh(ServedFile file) {
    if (!ui.stack().isOpen(this)) {
      ui.stack().push(this);
    }
    if (cursorLine() != answeredLine) {
      // A server that hangs would leave it over the text wherever the cursor went.
      signature = Optional.empty();
    }
    asking.after(PAUSE_MILLIS, () -> ask(file));
  }

  @Override
  public void draw(Canvas screen, boolean focused) {
    if (signature.isEmpty() || ui.stack().centre().cursor().isEmpty()) {
      return;
    }
    Lookups.Signature shown = signature.get();
    Rect at = ui.stack().centre().cursor().get();
    Theme theme = ui.theme();
    String which = shown.which().isEmpty() ? "" : "  " + shown.which();
    int before = Cells.width(shown.label().substring(0, shown.from()));
    int width = Cells.width(shown.label() + which) + 2;
    Canvas row = Popups.place(screen, at, at.x() - before - 1, width, 1, true);
    Style ground = theme.of(Face.BAR);
    row.fill(ground);
    int shift = Math.clamp(row.width() / 2 - before, row.width() - width, 0);
    int x =
        Labels.drawStyled(
            row,
            1 + shift,
            0,
            shown.label(),
            index ->
                shown.from() <= index && index < shown.to()
                    ? theme.of(Face.ACCENT, Face.BAR)
                    : ground);
    row.text(x, 0, which, theme.of(Face.DIM, Face.BAR));
  }

  @Override
  public void closed() {
    asking.cancel();
    signature = Optional.empty();
  }

  private void ask(ServedFile file) {
    var request = new ServerRequest(ui, "");
    asking.track(request);
    request.ask(
        file,
        copy -> Lookups.signature(copy, request.selection().primary().from()),
        found -> {
          signature = found;
          answeredLine = cursorLine();
          if (found.isEmpty() || !request.isInSamePlace()) {
            ui.stack().close(this);
          }
        });
  }

  private int cursorLine() {
    View view = ui.view();
    return view.text().lineOf(view.selection().head());
  }
}
