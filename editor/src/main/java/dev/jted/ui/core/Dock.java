package dev.jted.ui.core;

import dev.jted.terminal.screen.Canvas;
import dev.jted.ui.draw.TabRow;
import dev.jted.ui.theme.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The area above the status line that shows one panel, with tabs if there are several. */
final class Dock implements Component {
  private final Supplier<Theme> theme;
  private final Consumer<Component> onClick;
  private final List<Component> panels = new ArrayList<>();
  private @Nullable Component shown;
  private TabRow<Component> tabs = new TabRow<>(List.of(), List.of());

  Dock(Supplier<Theme> theme, Consumer<Component> onClick) {
    this.theme = theme;
    this.onClick = onClick;
  }

  void show(Component panel) {
    if (!panels.contains(panel)) {
      panels.add(panel);
    }
    shown = panel;
  }

  void remove(Component panel) {
    if (panels.remove(panel) && panel.equals(shown)) {
      shown = panels.isEmpty() ? null : panels.getLast();
    }
  }

  boolean shows(Component panel) {
    return panel.equals(shown);
  }

  boolean hasTabs() {
    return titled().size() > 1;
  }

  @Override
  public Slot slot() {
    return Slot.DOCK;
  }

  @Override
  public int extent(int width, int height) {
    return 1;
  }

  @Override
  public void draw(Canvas canvas, boolean focused) {
    List<Component> titled = titled();
    tabs =
        TabRow.draw(
            canvas,
            titled,
            titled.indexOf(shown),
            panel -> " " + panel.dockTitle().orElseThrow() + " ",
            false,
            theme.get());
  }

  @Override
  public void mouse(Pointer pointer) {
    tabs.at(pointer.x())
        .filter(panel -> pointer.isPress() && panels.contains(panel))
        .ifPresent(onClick);
  }

  private List<Component> titled() {
    return panels.size() < 2
        ? List.of()
        : panels.stream().filter(panel -> panel.dockTitle().isPresent()).toList();
  }
}
