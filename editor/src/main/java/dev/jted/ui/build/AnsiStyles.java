package dev.jted.ui.build;

import dev.jted.terminal.screen.Rgb;
import dev.jted.terminal.screen.Style;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;

/** Applies ANSI SGR escape sequences to a style. Only colours and emphasis have an effect. */
final class AnsiStyles {
  // The eight named colours, in shades that can be read on a dark panel and on a light one.
  private static final int[] ON_DARK = {
    0x7F849C, 0xF38BA8, 0xA6E3A1, 0xF9E2AF, 0x89B4FA, 0xCBA6F7, 0x94E2D5, 0xCDD6F4
  };
  private static final int[] ON_LIGHT = {
    0x4C4F69, 0xD20F39, 0x2E7D1F, 0x9A6700, 0x1E66F5, 0x8839EF, 0x137A80, 0x6C6F85
  };

  private final Style panel;
  private final int[] named;

  AnsiStyles(Style panel) {
    boolean isLight = panel.background() != Style.UNSET && Rgb.of(panel.background()).isLight();
    this.panel = panel;
    this.named = isLight ? ON_LIGHT : ON_DARK;
  }

  /** The style after {@code ESC [ parameters m}. */
  Style apply(Style before, String parameters) {
    int foreground = before.foreground();
    int background = before.background();
    int attributes = before.attributes();
    Deque<String> rest = new ArrayDeque<>(List.of(parameters.split(";", -1)));
    while (!rest.isEmpty()) {
      Deque<String> parts = new ArrayDeque<>(List.of(rest.remove().split(":", -1)));
      int code = number(parts);
      switch (code) {
        case 0 -> {
          foreground = Style.UNSET;
          background = Style.UNSET;
          attributes = 0;
        }
        case 1, 3, 4, 7, 9 -> attributes |= attribute(code);
        case 22, 23, 24, 27, 29 -> attributes &= ~attribute(code - 20);
        case 38 -> foreground = extended(parts, rest);
        case 48 -> background = extended(parts, rest);
        case 58 -> extended(parts, rest); // An underline's colour: only its arguments matter.
        case 39 -> foreground = Style.UNSET;
        case 49 -> background = Style.UNSET;
        default -> {
          int tens = code % 10 < named.length ? code / 10 : 0;
          foreground = tens == 3 || tens == 9 ? named[code % 10] : foreground;
          background = tens == 4 || tens == 10 ? named[code % 10] : background;
        }
      }
    }
    return new Style(foreground, background, attributes);
  }

  /** How a style is drawn on the panel: without colours if that has none, and always legibly. */
  Style shown(Style style) {
    if (panel.foreground() == Style.UNSET && panel.background() == Style.UNSET) {
      return new Style(Style.UNSET, Style.UNSET, style.attributes()).over(panel);
    }
    if (style.background() == Style.UNSET) {
      return style.over(panel);
    }
    int ink = Rgb.of(style.background()).isLight() ? 0x000000 : 0xFFFFFF;
    return new Style(ink, style.background(), style.attributes());
  }

  private static int attribute(int code) {
    return switch (code) {
      case 1, 2 -> Style.BOLD;
      case 3 -> Style.ITALIC;
      case 4 -> Style.UNDERLINE;
      case 7 -> Style.REVERSE;
      default -> Style.STRIKE;
    };
  }

  /** A colour's arguments follow it after colons or after semicolons. */
  private int extended(Deque<String> parts, Deque<String> rest) {
    Deque<String> arguments = parts.isEmpty() ? rest : parts;
    if (number(arguments) == 5) {
      return indexed(number(arguments));
    }
    if (parts.size() > 3) {
      parts.remove(); // The colour space.
    }
    return (number(arguments) << 16) | (number(arguments) << 8) | number(arguments);
  }

  private int indexed(int index) {
    if (index < 16) {
      return named[index % named.length];
    }
    if (index >= 232) {
      return (8 + 10 * (index - 232)) * 0x010101;
    }
    int cube = index - 16;
    return (level(cube / 36) << 16) | (level(cube / 6 % 6) << 8) | level(cube % 6);
  }

  private static int level(int step) {
    return step == 0 ? 0 : 55 + 40 * step;
  }

  /** Takes the next argument, as a byte. One that is missing counts as 0. */
  private static int number(Deque<String> arguments) {
    String digits = Objects.requireNonNullElse(arguments.poll(), "");
    int number = 0;
    for (int i = 0; i < digits.length(); i++) {
      number = Math.clamp(10L * number + digits.charAt(i) - '0', 0, 255);
    }
    return number;
  }
}
