package dev.jted.terminal.input;

import dev.jted.terminal.input.Mouse.Action;
import dev.jted.terminal.screen.Rgb;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** What a terminal's reports of the mouse and of its background colour mean. */
final class Reports {
  // The bits of a mouse report's button number.
  private static final int SHIFT = 4;
  private static final int ALT = 8;
  private static final int CTRL = 16;
  private static final int MOTION = 32;
  private static final int WHEEL = 64;

  private static final int OLD_RELEASE = 3;

  private Reports() {}

  /** The column and the row count from 1. Null for the buttons that we do not use. */
  static @Nullable Mouse mouse(int button, int column, int row, boolean released) {
    Action action =
        switch (button & ~(SHIFT | ALT | CTRL)) {
          case 0 -> released ? Action.RELEASE : Action.PRESS;
          case 1 -> Action.MIDDLE_PRESS;
          case MOTION -> Action.DRAG;
          case WHEEL -> Action.WHEEL_UP;
          case WHEEL + 1 -> Action.WHEEL_DOWN;
          case WHEEL + 2 -> Action.WHEEL_LEFT;
          case WHEEL + 3 -> Action.WHEEL_RIGHT;
          default -> null;
        };
    if (action == null || (released && action != Action.RELEASE)) {
      return null;
    }
    return new Mouse(
        action,
        Math.max(0, column - 1),
        Math.max(0, row - 1),
        (button & CTRL) != 0,
        (button & ALT) != 0,
        (button & SHIFT) != 0);
  }

  /** The form before SGR: three bytes, each 32 above its number, and one code for all releases. */
  static @Nullable Mouse oldMouse(int first, int second, int third) {
    int button = first - ' ';
    boolean released = (button & ~(SHIFT | ALT | CTRL)) == OLD_RELEASE;
    return mouse(released ? button - OLD_RELEASE : button, second - ' ', third - ' ', released);
  }

  /** Reads {@code 11;rgb:1e1e/1e1e/2e2e}, where a channel has one to four digits. */
  static Input.@Nullable Background background(String reply) {
    if (!reply.startsWith("11;rgb:") && !reply.startsWith("11;rgba:")) {
      return null;
    }
    String[] channels = reply.substring(reply.indexOf(':') + 1).split("/", -1);
    int colour = 0;
    for (int i = 0; i < 3; i++) {
      int level = i < channels.length ? level(channels[i]) : -1;
      if (level < 0) {
        return null;
      }
      colour = colour << 8 | level;
    }
    return new Input.Background(Rgb.of(colour).isLight());
  }

  private static int level(String digits) {
    if (digits.isEmpty()) {
      return -1;
    }
    String leading = digits.repeat(2).substring(0, 2);
    boolean valid =
        HexFormat.isHexDigit(leading.charAt(0)) && HexFormat.isHexDigit(leading.charAt(1));
    return valid ? HexFormat.fromHexDigits(leading) : -1;
  }
}
