package dev.jted.ui;

import dev.jted.terminal.screen.Canvas;
import dev.jted.terminal.screen.Style;
import dev.jted.ui.core.Component;
import dev.jted.ui.core.Slot;
import dev.jted.ui.core.Ui;
import dev.jted.ui.draw.Hint;
import dev.jted.ui.draw.Labels;
import dev.jted.ui.theme.Face;
import dev.jted.ui.theme.Theme;
import dev.jted.workspace.Notices;
import dev.jted.workspace.settings.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The message line at the bottom: a wait's label, else the latest notice, else key hints. */
final class MessageLine implements Component {
  private static final int MOST_ROWS = 4;

  private final Ui ui;

  MessageLine(Ui ui) {
    this.ui = ui;
  }

  @Override
  public Slot slot() {
    return Slot.FOOTER;
  }

  @Override
  public int extent(int width, int height) {
    if (height < 4) {
      return message().isPresent() ? 1 : 0;
    }
    boolean isAsking = ui.stack().focused().slot() == Slot.FOOTER;
    return message().map(message -> rows(message, width).size()).orElse(isAsking ? 0 : 1);
  }

  @Override
  public void draw(Canvas canvas, boolean focused) {
    Theme theme = ui.theme();
    canvas.fill(theme.of(Face.PANEL));
    Optional<Notices.Notice> message = message();
    if (message.isPresent()) {
      Style style =
          message.get().isError() ? theme.of(Face.ERROR, Face.PANEL) : theme.of(Face.PANEL);
      int y = 0;
      for (String row : rows(message.get(), canvas.width())) {
        canvas.text(1, y++, row, style);
      }
    } else if (ui.settings().get(Option.KEY_HINTS)) {
      var hints = new ArrayList<>(ui.stack().focused().hints());
      if (ui.recorder().isOn()) {
        hints.addFirst(ui.hint("macro.record", "stop recording"));
      }
      Hint.drawRow(canvas, 0, hints, theme);
    }
  }

  private Optional<Notices.Notice> message() {
    return ui.waiter()
        .label()
        .map(label -> new Notices.Notice(label, false))
        .or(ui.notices()::current);
  }

  private static List<String> rows(Notices.Notice message, int width) {
    return Labels.wrap(message.text(), width - 2, MOST_ROWS);
  }
}
