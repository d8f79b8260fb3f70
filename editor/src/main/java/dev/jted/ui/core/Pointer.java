package dev.jted.ui.core;

import dev.jted.terminal.input.Mouse;
import dev.jted.terminal.screen.Rect;

/**
 * A mouse event at a cell of the screen. A drag may lie outside the component that gets it.
 *
 * @param clicks 1, 2 or 3 for the press that this is or follows
 */
public record Pointer(Mouse.Action action, int x, int y, int clicks, boolean shift, boolean alt) {
  private static final int WHEEL_ROWS = 3;

  public boolean isPress() {
    return action == Mouse.Action.PRESS;
  }

  public boolean isMiddlePress() {
    return action == Mouse.Action.MIDDLE_PRESS;
  }

  public boolean isDrag() {
    return action == Mouse.Action.DRAG;
  }

  /** How many rows the wheel scrolls down; 0 for other events. */
  public int wheel() {
    return action == Mouse.Action.WHEEL_DOWN
        ? WHEEL_ROWS
        : action == Mouse.Action.WHEEL_UP ? -WHEEL_ROWS : 0;
  }

  public boolean isIn(Rect area) {
    return area.contains(x, y);
  }

  public Pointer asSingleClick() {
    return new Pointer(action, x, y, 1, shift, alt);
  }
}
