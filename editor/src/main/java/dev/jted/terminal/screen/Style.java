package dev.jted.terminal.screen;

/**
 * How a cell looks. A colour is {@code 0xRRGGBB} or {@link #UNSET}, which is drawn in the
 * terminal's own colour.
 */
public record Style(int foreground, int background, int attributes) {
  public static final int UNSET = -1;

  public static final int BOLD = 1;
  public static final int ITALIC = 1 << 1;
  public static final int UNDERLINE = 1 << 2;
  public static final int REVERSE = 1 << 3;
  public static final int STRIKE = 1 << 4;
  public static final int FAINT = 1 << 5;

  public static final Style NONE = new Style(UNSET, UNSET, 0);

  /** This style laid on another: unset colours come from the base, and attributes add up. */
  public Style over(Style base) {
    return new Style(
        foreground == UNSET ? base.foreground : foreground,
        background == UNSET ? base.background : background,
        attributes | base.attributes);
  }

  // Written out because linking a record's own equals and hashCode delays the first frame.
  @Override
  public boolean equals(Object object) {
    return object instanceof Style other
        && foreground == other.foreground
        && background == other.background
        && attributes == other.attributes;
  }

  @Override
  public int hashCode() {
    return (foreground * 31 + background) * 31 + attributes;
  }
}
