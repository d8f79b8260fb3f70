package dev.jted.ui.kit;

import dev.jted.ui.theme.Face;
import dev.jted.workspace.settings.Option;
import dev.jted.workspace.settings.Settings;

/** How a text area is drawn. */
public record Look(
    Face ground,
    boolean numbers,
    boolean currentLine,
    boolean wraps,
    boolean whitespace,
    int margin) {
  public static final Look ONE_LINE = new Look(Face.PANEL, false, false, false, false, 0);
  public static final Look SCRIPT = new Look(Face.TEXT, true, false, true, false, 0);

  public static final Look PREVIEW = new Look(Face.TEXT, true, true, false, false, 0);

  public static Look ofPane(Settings settings) {
    return new Look(
        Face.TEXT,
        settings.get(Option.LINE_NUMBERS),
        settings.get(Option.CURRENT_LINE),
        settings.get(Option.SOFT_WRAP),
        settings.get(Option.SHOW_WHITESPACE),
        settings.get(Option.SCROLL_MARGIN));
  }
}
