package dev.jted.ui.search;

import dev.jted.failure.Refusal;
import dev.jted.project.Glob;
import dev.jted.terminal.screen.Canvas;
import dev.jted.ui.command.DialogAction;
import dev.jted.ui.core.Panel;
import dev.jted.ui.core.Pointer;
import dev.jted.ui.core.Ui;
import dev.jted.ui.draw.Borders;
import dev.jted.ui.draw.Hint;
import dev.jted.ui.draw.Labels;
import dev.jted.ui.locations.LocationCommands;
import dev.jted.ui.textarea.Field;
import dev.jted.ui.theme.Face;
import dev.jted.ui.theme.Theme;
import dev.jted.workspace.document.View;
import java.util.List;
import java.util.Optional;

/** The bar for an exact search of the project. It shares the find bar's switches. */
final class ProjectFindBar implements Panel {
  private final Ui ui;
  private final FindState findState;
  private final LocationCommands locations;
  private final FindControls controls;

  ProjectFindBar(Ui ui, FindState findState, LocationCommands locations) {
    this.ui = ui;
    this.findState = findState;
    this.locations = locations;
    this.controls = new FindControls(ui, "In files");
  }

  /** Starts with the selection or the word at the cursor, else with the last pattern. */
  void open() {
    InitialQuery.selectionOrWord(ui.view())
        .map(seed -> findState.isOn(FindState.Switch.REGEX) ? InitialQuery.asRegex(seed) : seed)
        .ifPresent(controls.pattern()::set);
    controls.reset();
    ui.stack().focus(this);
  }

  @Override
  public int extent(int width, int height) {
    return 3;
  }

  @Override
  public Optional<View> text() {
    return Optional.of(controls.active().view());
  }

  @Override
  public List<String> contexts() {
    return List.of(FindBar.CONTEXT, Field.ONE_LINE);
  }

  @Override
  public List<Hint> hints() {
    return List.of(
        ui.hint("list the matches", DialogAction.ACCEPT),
        ui.hint(controls.active().equals(controls.pattern()) ? "files" : "find", DialogAction.NEXT),
        ui.hint("earlier", DialogAction.UP, DialogAction.DOWN),
        ui.hint("close", DialogAction.CANCEL));
  }

  @Override
  public void draw(Canvas canvas, boolean focused) {
    Theme theme = ui.theme();
    canvas.fill(theme.of(Face.PANEL));
    Borders.rule(canvas, 0, "Find in project", "", theme);
    controls.drawSwitches(canvas, findState);
    controls.drawField(
        canvas.clip(0, 1, canvas.width() - 1, 1), "Find", controls.pattern(), focused);
    controls.drawField(
        canvas.clip(0, 2, canvas.width() - 1, 1), "In files", controls.second(), focused);
    if (controls.second().value().isEmpty()) {
      Labels.drawRight(
          canvas, 2, "all, or such as *.c src/** !test", theme.of(Face.DIM, Face.PANEL));
    }
  }

  @Override
  public boolean perform(DialogAction action) {
    switch (action) {
      case CANCEL -> ui.stack().close(this);
      case ACCEPT -> search();
      default -> {
        return controls.perform(action);
      }
    }
    return true;
  }

  @Override
  public void mouse(Pointer pointer) {
    controls.mouse(pointer);
  }

  private void search() {
    String sought = controls.pattern().value();
    String files = controls.second().value().strip();
    if (sought.isEmpty()) {
      throw new Refusal("Type what to find, or press Escape.");
    }
    String title = "\"" + sought + "\"" + (files.isEmpty() ? "" : " in " + files);
    try {
      FindResults.start(ui, title, findState.compile(sought), Glob.parse(files));
    } catch (IllegalArgumentException e) {
      throw new Refusal(String.valueOf(e.getMessage()));
    }
    controls.keep();
    ui.stack().close(this);
    locations.focus();
  }
}
