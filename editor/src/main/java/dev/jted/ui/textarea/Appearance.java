package dev.jted.ui.textarea;

import dev.jted.ui.theme.Face;
import dev.jted.workspace.settings.Option;
import dev.jted.workspace.settings.Settings;

/** How a text area is drawn. */
public record Appearance(
    Face ground,
    boolean numbers,
    boolean currentLine,
    boolean wraps,
    boolean whitespace,
    boolean guides,
    boolean scrollMark,
    int margin) {
  public static final Appearance ONE_LINE =
      new Appearance(Face.PANEL, false, false, false, false, false, false, 0);
  public static final Appearance SCRIPT =
      new Appearance(Face.TEXT, true, false, true, false, false, false, 0);

  public static final Appearance PREVIEW =
      new Appearance(Face.TEXT, true, true, false, false, false, false, 0);

  public static Appearance ofPane(Settings settings) {
    return new Appearance(
        Face.TEXT,
        settings.get(Option.LINE_NUMBERS),
        settings.get(Option.CURRENT_LINE),
        settings.get(Option.SOFT_WRAP),
        settings.get(Option.SHOW_WHITESPACE),
        settings.get(Option.INDENT_GUIDES) && !settings.get(Option.SHOW_WHITESPACE),
        settings.get(Option.SCROLL_MARK),
        settings.get(Option.SCROLL_MARGIN));
  }
}
