package dev.jted.terminal.screen;

import com.googlecode.lanterna.TextColor.ANSI;

/**
 * A colour, and its place in the smaller palettes. The nearest of 16 colours to any pastel is
 * white, so those are chosen by hue, and for contrast with what lies behind.
 */
public record Rgb(int red, int green, int blue) {
  /** With channels closer together than this, a colour passes for grey. */
  private static final int GREY_CHROMA = 45;

  private static final int CUBE_START = 16;
  private static final int GREYS_START = 232;

  public static Rgb of(int colour) {
    return new Rgb(colour >> 16 & 0xFF, colour >> 8 & 0xFF, colour & 0xFF);
  }

  public boolean isLight() {
    return brightness() >= 128;
  }

  /** The nearest of xterm's 6x6x6 colour cube and its 24 greys. */
  int index() {
    int r = cubeStep(red);
    int g = cubeStep(green);
    int b = cubeStep(blue);
    int greyStep = Math.clamp((brightness() - 3) / 10, 0, 23);
    int grey = 8 + 10 * greyStep;
    return distance(grey, grey, grey) <= distance(cubeLevel(r), cubeLevel(g), cubeLevel(b))
        ? GREYS_START + greyStep
        : CUBE_START + 36 * r + 6 * g + b;
  }

  ANSI ansiBackground() {
    if (!isGrey()) {
      return hue(isLight());
    }
    if (isLight()) {
      return brightness() < 215 ? ANSI.WHITE : ANSI.WHITE_BRIGHT;
    }
    return brightness() < 60 ? ANSI.BLACK : ANSI.BLACK_BRIGHT;
  }

  /** This colour as text on a background, which may be unset. */
  ANSI ansiOn(int background) {
    Rgb behind = of(background == Style.UNSET ? (isLight() ? 0 : 0xFFFFFF) : background);
    if (!behind.isGrey()) {
      return behind.isLight() ? ANSI.BLACK : ANSI.WHITE_BRIGHT;
    }
    if (!isGrey()) {
      return hue(!behind.isLight());
    }
    boolean faint = Math.abs(brightness() - behind.brightness()) < 125;
    return switch (behind.ansiBackground()) {
      case BLACK -> faint ? ANSI.BLACK_BRIGHT : ANSI.WHITE;
      case BLACK_BRIGHT -> faint ? ANSI.WHITE : ANSI.WHITE_BRIGHT;
      default -> faint && brightness() > 100 ? ANSI.BLACK_BRIGHT : ANSI.BLACK;
    };
  }

  private ANSI hue(boolean bright) {
    double angle = Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue);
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

  private boolean isGrey() {
    int chroma = Math.max(red, Math.max(green, blue)) - Math.min(red, Math.min(green, blue));
    return chroma < GREY_CHROMA;
  }

  private int brightness() {
    return (299 * red + 587 * green + 114 * blue) / 1000;
  }

  private int distance(int r, int g, int b) {
    return 3 * (red - r) * (red - r) + 4 * (green - g) * (green - g) + 2 * (blue - b) * (blue - b);
  }

  private static int cubeStep(int level) {
    return level < 48 ? 0 : Math.max(1, (level - 35) / 40);
  }

  private static int cubeLevel(int step) {
    return step == 0 ? 0 : 55 + 40 * step;
  }
}
