package dev.jted.ui;

import dev.jted.terminal.screen.Canvas;
import dev.jted.terminal.screen.Style;
import dev.jted.text.Cells;
import dev.jted.ui.theme.Face;
import dev.jted.ui.theme.Theme;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.pane.Pane;
import dev.jted.workspace.pane.Tab;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A pane's row of tabs as it was drawn: each tab with the screen column at which it ends. */
record TabRow(List<Tab> tabs, List<Integer> ends) {
  /** Leaves out tabs from the left until the shown one fits. */
  static TabRow draw(Canvas canvas, Pane pane, boolean isFocused, Theme theme) {
    List<Tab> all = pane.tabs();
    int first = all.indexOf(pane.tab());
    int room = canvas.width() - Cells.width(label(pane.tab(), all)) - 2;
    while (first > 0 && (room -= Cells.width(label(all.get(first - 1), all))) >= 0) {
      first--;
    }
    canvas.fill(theme.of(Face.PANEL));
    Style dim = theme.of(Face.TAB, Face.PANEL);
    var row = new TabRow(new ArrayList<>(), new ArrayList<>());
    int x = first > 0 ? canvas.text(0, 0, "‹", dim) : 0;
    for (int i = first; i < all.size() && x <= canvas.width(); i++) {
      Tab tab = all.get(i);
      Style style =
          !tab.equals(pane.tab())
              ? dim
              : theme.of(isFocused ? Face.TAB_FOCUSED : Face.TAB_SHOWN, Face.PANEL);
      x = canvas.text(x, 0, label(tab, all), style);
      row.tabs.add(tab);
      row.ends.add(canvas.bounds().x() + x);
    }
    if (x > canvas.width()) {
      canvas.text(canvas.width() - 1, 0, "›", dim);
    }
    return row;
  }

  Optional<Tab> at(int column) {
    for (int i = 0; i < tabs.size(); i++) {
      if (column < ends.get(i)) {
        return Optional.of(tabs.get(i));
      }
    }
    return Optional.empty();
  }

  /** A name that two tabs share gets its folder. */
  private static String label(Tab tab, List<Tab> all) {
    Buffer buffer = tab.buffer();
    String name = buffer.shortName();
    for (Tab other : all) {
      if (!other.equals(tab) && other.buffer().shortName().equals(buffer.shortName())) {
        name =
            buffer
                    .path()
                    .map(Path::getParent)
                    .map(Path::getFileName)
                    .map(folder -> folder + "/")
                    .orElse("")
                + buffer.shortName();
      }
    }
    return " " + name + (buffer.isModified() ? " ● " : " ");
  }
}
