package dev.jted.terminal.screen;

import com.googlecode.lanterna.TextColor.ANSI;
import java.util.List;

/**
 * Fits a style into 16 colours. The nearest of them to any pastel is white, so a colour is chosen
 * by its hue, and given up for another where it could not be read on what lies behind.
 */
final class SixteenColours {
  /** With channels closer together than this, a colour passes for grey. */
  private static final int GREY_CHROMA = 45;

  /** Green on white only just has it; yellow and cyan on white do not. */
  private static final double LEAST_CONTRAST = 2.1;

  private static final List<ANSI> COLOURS =
      List.of(
          ANSI.BLACK,
          ANSI.RED,
          ANSI.GREEN,
          ANSI.YELLOW,
          ANSI.BLUE,
          ANSI.MAGENTA,
          ANSI.CYAN,
          ANSI.WHITE,
          ANSI.BLACK_BRIGHT,
          ANSI.RED_BRIGHT,
          ANSI.GREEN_BRIGHT,
          ANSI.YELLOW_BRIGHT,
          ANSI.BLUE_BRIGHT,
          ANSI.MAGENTA_BRIGHT,
          ANSI.CYAN_BRIGHT,
          ANSI.WHITE_BRIGHT);

  /** How xterm shows them. */
  private static final int[] XTERM = {
    0x000000, 0xCD0000, 0x00CD00, 0xCDCD00, 0x0000EE, 0xCD00CD, 0x00CDCD, 0xE5E5E5,
    0x7F7F7F, 0xFF0000, 0x00FF00, 0xFFFF00, 0x5C5CFF, 0xFF00FF, 0x00FFFF, 0xFFFFFF
  };

  /** The bit that makes one of the first eight bright. */
  private static final int BRIGHT = 8;

  private SixteenColours() {}

  static ANSI background(Rgb colour) {
    if (!isGrey(colour)) {
      return hue(colour, colour.isLight());
    }
    if (colour.isLight()) {
      return colour.brightness() < 215 ? ANSI.WHITE : ANSI.WHITE_BRIGHT;
    }
    return colour.brightness() < 60 ? ANSI.BLACK : ANSI.BLACK_BRIGHT;
  }

  /**
   * For a style that has a foreground. Without a background, it is taken to suit the terminal's.
   */
  static ANSI foreground(Style style) {
    Rgb text = Rgb.of(style.foreground());
    int unset = text.isLight() ? 0 : 0xFFFFFF;
    Rgb behind = Rgb.of(style.background() == Style.UNSET ? unset : style.background());
    boolean isBold = (style.attributes() & Style.BOLD) != 0;
    ANSI wanted = wanted(text, behind);
    ANSI ground = background(behind);
    ANSI plain = behind.isLight() ? ANSI.BLACK : ANSI.WHITE_BRIGHT;
    for (ANSI colour : List.of(wanted, darkerNeighbour(wanted), plain)) {
      if (contrast(colour, isBold, ground) >= LEAST_CONTRAST) {
        return colour;
      }
    }
    return contrast(ANSI.BLACK, isBold, ground) > contrast(ANSI.WHITE_BRIGHT, isBold, ground)
        ? ANSI.BLACK
        : ANSI.WHITE_BRIGHT;
  }

  private static ANSI wanted(Rgb text, Rgb behind) {
    if (!isGrey(behind)) {
      return behind.isLight() ? ANSI.BLACK : ANSI.WHITE_BRIGHT;
    }
    if (!isGrey(text)) {
      return hue(text, !behind.isLight());
    }
    boolean faint = Math.abs(text.brightness() - behind.brightness()) < 125;
    return switch (background(behind)) {
      case BLACK -> faint ? ANSI.BLACK_BRIGHT : ANSI.WHITE;
      case BLACK_BRIGHT -> faint ? ANSI.WHITE : ANSI.WHITE_BRIGHT;
      default -> faint && text.brightness() > 100 ? ANSI.BLACK_BRIGHT : ANSI.BLACK;
    };
  }

  private static ANSI darkerNeighbour(ANSI colour) {
    return switch (colour) {
      case YELLOW -> ANSI.RED;
      case CYAN -> ANSI.BLUE;
      default -> colour;
    };
  }

  /** Bold text must be readable both ways: some terminals also brighten it. */
  private static double contrast(ANSI text, boolean isBold, ANSI ground) {
    Rgb behind = Rgb.of(XTERM[COLOURS.indexOf(ground)]);
    int index = COLOURS.indexOf(text);
    return Math.min(
        behind.contrast(Rgb.of(XTERM[index])),
        behind.contrast(Rgb.of(XTERM[isBold ? index | BRIGHT : index])));
  }

  private static ANSI hue(Rgb colour, boolean bright) {
    double angle =
        Math.atan2(
            Math.sqrt(3) * (colour.green() - colour.blue()),
            2 * colour.red() - colour.green() - colour.blue());
    double degrees = (Math.toDegrees(angle) + 360) % 360;
    if (degrees < 15 || degrees >= 335) {
      return bright ? ANSI.RED_BRIGHT : ANSI.RED;
    } else if (degrees < 75) {
      return bright ? ANSI.YELLOW_BRIGHT : ANSI.YELLOW;
    } else if (degrees < 160) {
      return bright ? ANSI.GREEN_BRIGHT : ANSI.GREEN;
    } else if (degrees < 205) {
      return bright ? ANSI.CYAN_BRIGHT : ANSI.CYAN;
    } else if (degrees < 255) {
      return bright ? ANSI.BLUE_BRIGHT : ANSI.BLUE;
    }
    return bright ? ANSI.MAGENTA_BRIGHT : ANSI.MAGENTA;
  }

  private static boolean isGrey(Rgb colour) {
    int most = Math.max(colour.red(), Math.max(colour.green(), colour.blue()));
    int least = Math.min(colour.red(), Math.min(colour.green(), colour.blue()));
    return most - least < GREY_CHROMA;
  }
}
