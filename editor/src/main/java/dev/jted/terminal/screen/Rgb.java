package dev.jted.terminal.screen;

/** A colour, and its place among the 256. */
public record Rgb(int red, int green, int blue) {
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

  int brightness() {
    return (299 * red + 587 * green + 114 * blue) / 1000;
  }

  /** WCAG's ratio: 1 for the same colour, 21 for black and white. */
  double contrast(Rgb other) {
    double ratio = (luminance() + 0.05) / (other.luminance() + 0.05);
    return Math.max(ratio, 1 / ratio);
  }

  private double luminance() {
    return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
  }

  private static double linear(int level) {
    return Math.pow(level / 255.0, 2.2);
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
