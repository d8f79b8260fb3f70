package dev.jted.terminal.screen;

import com.googlecode.lanterna.TextColor;
import java.util.List;
import java.util.Map;

/** How many colours a terminal has, and the best that it can do for a style. */
public enum ColourDepth {
  NONE,
  SIXTEEN,
  INDEXED,
  TRUE;

  private static final List<String> TRUE_TERMS =
      List.of("direct", "truecolor", "kitty", "alacritty", "foot", "wezterm", "ghostty", "contour");
  private static final List<String> TRUE_PROGRAMS =
      List.of("iTerm.app", "vscode", "WezTerm", "ghostty", "Hyper", "mintty");

  public static ColourDepth of(Map<String, String> environment) {
    if (!environment.getOrDefault("NO_COLOR", "").isEmpty()) {
      return NONE;
    }
    return switch (environment.getOrDefault("JTED_COLORS", "")) {
      case "true" -> TRUE;
      case "256" -> INDEXED;
      case "16" -> SIXTEEN;
      default -> detect(environment);
    };
  }

  private static ColourDepth detect(Map<String, String> environment) {
    String term = environment.getOrDefault("TERM", "");
    boolean has256 =
        term.contains("256")
            || environment.containsKey("TMUX")
            || (term.startsWith("xterm") && environment.containsKey("XTERM_VERSION"));
    // GNU screen passes on the variables of the terminal around it, but not its true colour.
    if (claimsTrueColour(term, environment)) {
      return Quirks.isInGnuScreen(environment) ? INDEXED : TRUE;
    }
    return has256 ? INDEXED : SIXTEEN;
  }

  private static boolean claimsTrueColour(String term, Map<String, String> environment) {
    for (String known : TRUE_TERMS) {
      if (term.contains(known)) {
        return true;
      }
    }
    String claim = environment.getOrDefault("COLORTERM", "");
    return claim.equals("truecolor")
        || claim.equals("24bit")
        || TRUE_PROGRAMS.contains(environment.getOrDefault("TERM_PROGRAM", ""))
        || environment.containsKey("WT_SESSION")
        || (term.isEmpty() && "Windows_NT".equals(environment.get("OS")));
  }

  /** Uses every depth, so that a start-up cache will hold the classes of each. */
  public static void rehearse() {
    for (ColourDepth depth : values()) {
      depth.foreground(new Style(0xFF0000, 0, 0));
    }
  }

  TextColor foreground(Style style) {
    if (this == SIXTEEN && style.foreground() != Style.UNSET) {
      return SixteenColours.foreground(style);
    }
    return nearest(style.foreground());
  }

  TextColor background(Style style) {
    return nearest(style.background());
  }

  private TextColor nearest(int colour) {
    if (colour == Style.UNSET) {
      return TextColor.ANSI.DEFAULT;
    }
    Rgb rgb = Rgb.of(colour);
    return switch (this) {
      case NONE -> TextColor.ANSI.DEFAULT;
      case SIXTEEN -> SixteenColours.background(rgb);
      case INDEXED -> new TextColor.Indexed(rgb.index());
      case TRUE -> new TextColor.RGB(rgb.red(), rgb.green(), rgb.blue());
    };
  }
}
