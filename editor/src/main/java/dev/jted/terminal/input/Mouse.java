package dev.jted.terminal.input;

/**
 * The left button, a press of the middle one or the wheel, at a cell of the screen counted from 0.
 */
public record Mouse(Action action, int x, int y, boolean ctrl, boolean alt, boolean shift)
    implements Input {

  public enum Action {
    PRESS,
    DRAG,
    RELEASE,
    MIDDLE_PRESS,
    WHEEL_UP,
    WHEEL_DOWN,
    WHEEL_LEFT,
    WHEEL_RIGHT
  }
}
