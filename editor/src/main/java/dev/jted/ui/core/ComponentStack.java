package dev.jted.ui.core;

import dev.jted.failure.Refusal;
import dev.jted.terminal.input.Mouse;
import dev.jted.terminal.screen.Canvas;
import dev.jted.ui.command.DialogAction;
import dev.jted.ui.theme.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The components on the screen. Fixed ones share it by their slots and one of them has the focus;
 * overlays, such as pickers and prompts, lie on top and take the focus until they close.
 */
public final class ComponentStack {
  private static final long MULTI_CLICK_NANOS = TimeUnit.MILLISECONDS.toNanos(400);

  private record Placed(Component component, Canvas canvas) {}

  private final List<Component> fixed = new ArrayList<>();
  private final List<Component> overlays = new ArrayList<>();
  private final Dock dock;
  private final List<Placed> placed = new ArrayList<>();
  private @Nullable Component focus;
  private @Nullable Placed pressed;
  private @Nullable Mouse lastPress;
  private long lastPressTime;
  private int clicks;

  ComponentStack(Supplier<Theme> theme) {
    dock = new Dock(theme, this::focus);
  }

  /** Adds a fixed component. The first is the centre, to which the focus falls back. */
  public void add(Component component) {
    if (component.slot() == Slot.DOCK) {
      in(Slot.DOCK).stream()
          .filter(panel -> !panel.equals(component) && panel.dockTitle().isEmpty())
          .forEach(this::close);
      focus = focus != null && focus.slot() == Slot.DOCK && !focus.equals(component) ? null : focus;
      dock.show(component);
    }
    if (!fixed.contains(component)) {
      fixed.add(component);
    }
  }

  public void focus(Component component) {
    add(component);
    focus = component;
  }

  /** Closes a component if it has the focus, and otherwise opens and focuses it. */
  public void toggle(Component component) {
    if (focused().equals(component)) {
      close(component);
    } else {
      focus(component);
    }
  }

  public void focusCentre() {
    focus = null;
  }

  /** The component in the centre, which holds the panes. */
  public Component centre() {
    return fixed.getFirst();
  }

  public boolean isCentreFocused() {
    return focused().equals(centre());
  }

  public void push(Component overlay) {
    overlays.add(overlay);
  }

  public void close(Component component) {
    if (overlays.remove(component) || fixed.remove(component)) {
      focus = component.equals(focus) ? null : focus;
      dock.remove(component);
      component.closed();
    }
  }

  public void closeOverlays() {
    List.copyOf(overlays).reversed().forEach(this::close);
  }

  public void closeDock() {
    close(Slot.DOCK);
  }

  /** Closes the fixed component that shows in a slot, and returns whether there was one. */
  public boolean close(Slot slot) {
    Optional<Component> found = in(slot).stream().filter(this::isShown).findAny();
    found.ifPresent(this::close);
    return found.isPresent();
  }

  /** Offers an action as a key would, and refuses if nothing takes it. */
  public void perform(DialogAction action) {
    if (passive().stream().noneMatch(popup -> popup.perform(action))
        && !focused().perform(action)) {
      throw new Refusal("Nothing here takes " + action.command() + ".");
    }
  }

  public boolean isOpen(Component component) {
    return fixed.contains(component) || overlays.contains(component);
  }

  public Optional<Component> top() {
    return overlays.isEmpty() ? Optional.empty() : Optional.of(overlays.getLast());
  }

  /** The passive components that no question or picker lies over, from the top down. */
  public List<Component> passive() {
    var found = new ArrayList<Component>();
    for (List<Component> layer : List.of(overlays, fixed)) {
      for (Component component : layer.reversed()) {
        if (component.isPassive()) {
          found.add(component);
        } else if (overlays.contains(component)) {
          return found;
        }
      }
    }
    return found;
  }

  /** Closes the popups at the cursor, before the cursor moves elsewhere. */
  public void closePassiveOverlays() {
    passive().stream().filter(overlays::contains).forEach(this::close);
  }

  public Component focused() {
    for (Component overlay : overlays.reversed()) {
      if (!overlay.isPassive()) {
        return overlay;
      }
    }
    return focus != null ? focus : centre();
  }

  public void draw(Canvas screen) {
    placed.clear();
    Canvas free = screen;
    Canvas aboveFooter = screen;
    for (Slot slot : Slot.values()) {
      for (List<Component> layer : List.of(overlays, fixed)) {
        for (Component component : layer) {
          if (component.slot() == slot && isShown(component)) {
            free = place(component, slot == Slot.FLOAT ? aboveFooter : free);
          }
        }
      }
      if (slot == Slot.DOCK && dock.hasTabs()) {
        free = place(dock, free);
      }
      aboveFooter = slot == Slot.FOOTER ? free : aboveFooter;
    }
    Component focused = focused();
    for (Placed each : placed) {
      each.component.draw(each.canvas, each.component.equals(focused));
    }
  }

  /** Sends an event to the component under it. A drag stays with the one that was pressed. */
  public void mouse(Mouse mouse) {
    boolean follows = mouse.action() == Mouse.Action.DRAG || mouse.action() == Mouse.Action.RELEASE;
    Placed target = follows ? pressed : targetAt(mouse);
    if (mouse.action() == Mouse.Action.PRESS) {
      countClick(mouse);
      pressed = target;
      if (target == null || !target.component.isPassive()) {
        closePassiveOverlays();
      }
    }
    if (target != null && (isOpen(target.component) || target.component.equals(dock))) {
      if (mouse.action() == Mouse.Action.PRESS && target.component instanceof Panel) {
        focus(target.component);
      }
      target.component.mouse(
          new Pointer(mouse.action(), mouse.x(), mouse.y(), clicks, mouse.shift(), mouse.alt()));
    }
  }

  private List<Component> in(Slot slot) {
    return fixed.stream().filter(each -> each.slot() == slot).toList();
  }

  /** Whether a component is drawn. Of stacked questions, and of the dock's panels, only one is. */
  private boolean isShown(Component component) {
    return component.slot() == Slot.DOCK
        ? dock.shows(component)
        : component.slot() != Slot.FOOTER
            || !overlays.contains(component)
            || component.equals(overlays.getLast());
  }

  private @Nullable Placed targetAt(Mouse mouse) {
    Component focused = focused();
    for (Placed each : placed.reversed()) {
      boolean isReachable = !overlays.contains(focused) || each.component.equals(focused);
      if (isReachable
          && each.canvas.bounds().contains(mouse.x(), mouse.y())
          && each.component.covers(mouse.x(), mouse.y())) {
        return each;
      }
    }
    return null;
  }

  private void countClick(Mouse press) {
    long now = System.nanoTime();
    boolean repeats = press.equals(lastPress) && now - lastPressTime < MULTI_CLICK_NANOS;
    clicks = repeats ? clicks % 3 + 1 : 1;
    lastPress = press;
    lastPressTime = now;
  }

  /** Gives a component its part of the free room, and returns the rest. */
  private Canvas place(Component component, Canvas free) {
    int width = free.width();
    int height = free.height();
    int wanted = Math.max(0, component.extent(width, height));
    int rows = Math.min(wanted, height);
    int columns = Math.min(wanted, width);
    Canvas[] ownAndRest =
        switch (component.slot()) {
          case FOOTER, STATUS, DOCK, LIST ->
              new Canvas[] {
                free.clip(0, height - rows, width, rows), free.clip(0, 0, width, height - rows)
              };
          case LEFT ->
              new Canvas[] {
                free.clip(0, 0, columns, height), free.clip(columns, 0, width - columns, height)
              };
          case RIGHT ->
              new Canvas[] {
                free.clip(width - columns, 0, columns, height),
                free.clip(0, 0, width - columns, height)
              };
          case CENTRE, FLOAT -> new Canvas[] {free, free};
        };
    placed.add(new Placed(component, ownAndRest[0]));
    return ownAndRest[1];
  }
}
