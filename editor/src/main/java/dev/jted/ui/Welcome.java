package dev.jted.ui;

import dev.jted.terminal.screen.Canvas;
import dev.jted.ui.core.Ui;
import dev.jted.ui.draw.Hint;
import dev.jted.ui.theme.Face;
import dev.jted.ui.theme.Theme;
import java.util.List;

/** The welcome screen: the main keys, shown on an empty start until the user types. */
final class Welcome {
  private static final int KEY_WIDTH = 9;
  private static final int WIDTH = 44;

  private Welcome() {}

  static void draw(Canvas canvas, Ui ui) {
    List<Hint> hints =
        List.of(
            ui.hint("file.find", "open a file"),
            ui.hint("browser.toggle", "browse folders"),
            ui.hint("search.project", "search the project"),
            ui.hint("transform.open", "reshape text with JavaScript"),
            ui.hint("palette.open", "find any command"),
            ui.hint("help.open", "help"),
            ui.hint("file.save", "save"),
            ui.hint("editor.quit", "quit"));
    int x = (canvas.width() - WIDTH) / 2 + 2;
    int y = (canvas.height() - hints.size() - 2) / 2;
    if (x < 2 || y < 1) {
      return;
    }
    Theme theme = ui.theme();
    canvas.text(x, y++, "jted", theme.of(Face.TITLE, Face.TEXT));
    for (Hint hint : hints) {
      canvas.text(x, ++y, hint.key(), theme.of(Face.ACCENT, Face.TEXT));
      canvas.text(
          x + Math.max(KEY_WIDTH, hint.key().length() + 1),
          y,
          hint.label(),
          theme.of(Face.DIM, Face.TEXT));
    }
  }
}
