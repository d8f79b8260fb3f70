package dev.jted.ui.draw;

import dev.jted.terminal.screen.Canvas;
import dev.jted.terminal.screen.Style;
import dev.jted.text.Cells;
import dev.jted.ui.theme.Face;
import dev.jted.ui.theme.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A row of tabs as it was drawn: each tab with the screen column at which it ends. */
public record TabRow<T>(List<T> tabs, List<Integer> ends) {
  /** Leaves out tabs from the left until the shown one fits. Its index is -1 if none is shown. */
  public static <T> TabRow<T> draw(
      Canvas canvas,
      List<T> all,
      int shown,
      Function<T, String> label,
      boolean isFocused,
      Theme theme) {
    int first = Math.max(0, shown);
    int room = canvas.width() - Cells.width(label.apply(all.get(first))) - 2;
    while (first > 0 && (room -= Cells.width(label.apply(all.get(first - 1)))) >= 0) {
      first--;
    }
    canvas.fill(theme.of(Face.PANEL));
    Style dim = theme.of(Face.TAB, Face.PANEL);
    var row = new TabRow<T>(new ArrayList<>(), new ArrayList<>());
    int x = first > 0 ? canvas.text(0, 0, "‹", dim) : 0;
    for (int i = first; i < all.size() && x <= canvas.width(); i++) {
      Style style =
          i != shown ? dim : theme.of(isFocused ? Face.TAB_FOCUSED : Face.TAB_SHOWN, Face.PANEL);
      x = canvas.text(x, 0, label.apply(all.get(i)), style);
      row.tabs.add(all.get(i));
      row.ends.add(canvas.bounds().x() + x);
    }
    if (x > canvas.width()) {
      canvas.text(canvas.width() - 1, 0, "›", dim);
    }
    return row;
  }

  public Optional<T> at(int column) {
    for (int i = 0; i < tabs.size(); i++) {
      if (column < ends.get(i)) {
        return Optional.of(tabs.get(i));
      }
    }
    return Optional.empty();
  }
}
