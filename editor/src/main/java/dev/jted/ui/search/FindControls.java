package dev.jted.ui.search;

import dev.jted.terminal.screen.Canvas;
import dev.jted.terminal.screen.Rect;
import dev.jted.ui.command.DialogAction;
import dev.jted.ui.core.Pointer;
import dev.jted.ui.core.Ui;
import dev.jted.ui.dialog.FieldHistory;
import dev.jted.ui.textarea.Field;
import dev.jted.ui.theme.Face;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The two text fields and the switches of a find bar: their drawing, keys and mouse handling. */
final class FindControls {
  private static final int LABEL_WIDTH = 10;

  private final Ui ui;
  private final FieldHistory pattern;
  private final FieldHistory second;
  private FieldHistory active;

  /** Where each switch was drawn, by the name of its command. */
  private final Map<String, Rect> switchAreas = new HashMap<>();

  /** The second field recalls the entries of the given name. Both bars share their patterns. */
  FindControls(Ui ui, String secondName) {
    this.ui = ui;
    this.pattern = new FieldHistory(Field.oneLine(ui, ""), ui.history("Find"));
    this.second = new FieldHistory(Field.oneLine(ui, ""), ui.history(secondName));
    this.active = pattern;
  }

  Field pattern() {
    return pattern.field();
  }

  Field second() {
    return second.field();
  }

  Field active() {
    return active.field();
  }

  /** Selects the text of both fields, so that typing replaces it, and goes to the pattern. */
  void reset() {
    pattern().selectAll();
    second().selectAll();
    active = pattern;
  }

  /** Adds the text of both fields to their histories. */
  void keep() {
    pattern.keep();
    second.keep();
  }

  /** Goes to the other field or recalls an entry, and returns whether the action was either. */
  boolean perform(DialogAction action) {
    if (action != DialogAction.NEXT && action != DialogAction.PREVIOUS) {
      return active.perform(action);
    }
    active = active.equals(pattern) ? second : pattern;
    return true;
  }

  void drawField(Canvas row, String label, Field field, boolean focused) {
    boolean isActive = focused && field.equals(active());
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

  /** A press activates the field under it, or runs the command of the switch under it. */
  void mouse(Pointer pointer) {
    if (!pointer.isPress()) {
      active().mouse(pointer);
      return;
    }
    Stream.of(pattern, second)
        .filter(each -> each.field().mouse(pointer))
        .findFirst()
        .ifPresent(each -> active = each);
    switchAreas.forEach(
        (command, area) -> {
          if (pointer.isIn(area)) {
            ui.commands().find(command).ifPresent(ui::run);
          }
        });
  }
}
