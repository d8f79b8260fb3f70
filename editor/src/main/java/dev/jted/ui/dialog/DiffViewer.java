package dev.jted.ui.dialog;

import dev.jted.terminal.input.Key;
import dev.jted.terminal.screen.Canvas;
import dev.jted.text.Text;
import dev.jted.ui.command.DialogAction;
import dev.jted.ui.core.Component;
import dev.jted.ui.core.Pointer;
import dev.jted.ui.core.Ui;
import dev.jted.ui.draw.Borders;
import dev.jted.ui.draw.Hint;
import dev.jted.ui.theme.Theme;
import java.util.List;

/** A dialog that shows the diff between two texts, and runs a callback when it is dismissed. */
public final class DiffViewer implements Component {
  private final Ui ui;
  private final String title;
  private final DiffPane pane;
  private final Runnable then;

  private DiffViewer(Ui ui, String title, DiffPane pane, Runnable then) {
    this.ui = ui;
    this.title = title;
    this.pane = pane;
    this.then = then;
  }

  public static void open(Ui ui, String title, Text before, Text after, Runnable then) {
    DiffPane pane = ui.waiter().run("Comparing", () -> DiffPane.between(before, after));
    ui.stack().push(new DiffViewer(ui, title, pane, then));
  }

  @Override
  public void draw(Canvas screen, boolean focused) {
    Theme theme = ui.theme();
    pane.draw(
        Borders.box(screen, Borders.large(screen), title, "", mainHints(), theme),
        theme,
        "The texts are the same.");
  }

  @Override
  public boolean perform(DialogAction action) {
    switch (action) {
      case UP -> pane.scroll(-1);
      case DOWN -> pane.scroll(1);
      case PAGE_UP -> pane.page(-1);
      case PAGE_DOWN, DIFF_PAGE -> pane.page(1);
      case CANCEL, ACCEPT, DIFF_CLOSE -> {
        ui.stack().close(this);
        then.run();
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean key(Key key) {
    return true;
  }

  @Override
  public void mouse(Pointer pointer) {
    pane.scroll(pointer.wheel());
  }

  private List<Hint> mainHints() {
    return List.of(ui.scrollHint(), ui.hint("back", DialogAction.CANCEL));
  }
}
