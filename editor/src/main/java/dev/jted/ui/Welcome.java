package dev.jted.ui;

import dev.jted.terminal.screen.Canvas;
import dev.jted.ui.kit.Hint;
import dev.jted.ui.kit.Stage;
import dev.jted.ui.theme.Face;
import dev.jted.ui.theme.Theme;
import java.util.List;

/** The few keys that a newcomer needs, shown on an empty start until they type. */
final class Welcome {
  private static final int KEY_WIDTH = 9;
  private static final int WIDTH = 44;

  private Welcome() {}

  static void draw(Canvas canvas, Stage stage) {
    List<Hint> hints =
        List.of(
            stage.hint("file.find", "open a file"),
            stage.hint("browser.toggle", "browse folders"),
            stage.hint("search.project", "search the project"),
            stage.hint("transform.open", "reshape text with JavaScript"),
            stage.hint("palette.open", "find any command"),
            stage.hint("help.open", "help"),
            stage.hint("file.save", "save"),
            stage.hint("editor.quit", "quit"));
    int x = (canvas.width() - WIDTH) / 2 + 2;
    int y = (canvas.height() - hints.size() - 2) / 2;
    if (x < 2 || y < 1) {
      return;
    }
    Theme theme = stage.theme();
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
