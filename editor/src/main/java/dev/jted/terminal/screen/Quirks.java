package dev.jted.terminal.screen;

import java.util.Map;

/**
 * Where a terminal draws otherwise than xterm does.
 *
 * @param erasesInColour false for GNU screen, which erases in the default colour unless told
 * @param hasItalic false where it would show as reverse: in GNU screen, and in a tmux that goes by
 *     that name. The Linux console shows it as a colour.
 */
public record Quirks(boolean erasesInColour, boolean hasItalic) {
  public static Quirks of(Map<String, String> environment) {
    String term = environment.getOrDefault("TERM", "");
    boolean isScreen = term.startsWith("screen") || isInGnuScreen(environment);
    return new Quirks(
        !isScreen || environment.containsKey("TMUX"), !isScreen && !term.equals("linux"));
  }

  static boolean isInGnuScreen(Map<String, String> environment) {
    return environment.containsKey("STY") && !environment.containsKey("TMUX");
  }
}
