package dev.jted.ui.search;

import dev.jted.terminal.screen.Canvas;
import dev.jted.terminal.screen.Rect;
import dev.jted.ui.core.Pointer;
import dev.jted.ui.core.Ui;
import dev.jted.ui.textarea.Field;
import dev.jted.ui.theme.Face;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Draws the labelled fields and the switches of a bar, and knows where a switch was clicked. */
final class FindControls {
  private static final int LABEL_WIDTH = 10;

  private final Ui ui;

  /** Where each switch was drawn, by the name of its command. */
  private final Map<String, Rect> switchAreas = new HashMap<>();

  FindControls(Ui ui) {
    this.ui = ui;
  }

  void drawField(Canvas row, String label, Field field, boolean isActive) {
    row.text(1, 0, label, ui.theme().of(isActive ? Face.TITLE : Face.DIM, Face.PANEL));
    field.draw(row.clip(LABEL_WIDTH, 0, row.width() - LABEL_WIDTH, 1), isActive);
  }

  void drawSwitches(Canvas canvas, FindState findState) {
    int x = canvas.width() - 1;
    for (FindState.Switch which : List.of(FindState.Switch.values()).reversed()) {
      String name = which.name().toLowerCase(Locale.ROOT);
      x = drawSwitch(canvas.clip(0, 0, x, 1), name, "find." + name, findState.isOn(which));
    }
  }

  /** Draws at the right of a row, and returns the x at which the switch starts. */
  int drawSwitch(Canvas row, String name, String command, boolean isOn) {
    String label = (isOn ? " [x] " : " [ ] ") + name + " " + ui.commands().keyOf(command) + " ";
    int x = row.width() - label.length();
    row.text(x, 0, label, ui.theme().of(isOn ? Face.ACCENT : Face.DIM, Face.PANEL));
    switchAreas.put(command, row.clip(x, 0, label.length(), 1).bounds());
    return x;
  }

  /** Runs the command of the switch that is pressed, if one is. */
  void press(Pointer pointer) {
    switchAreas.forEach(
        (command, area) -> {
          if (pointer.isIn(area)) {
            ui.commands().find(command).ifPresent(ui::run);
          }
        });
  }
}
