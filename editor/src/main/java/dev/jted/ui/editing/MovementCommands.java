package dev.jted.ui.editing;

import dev.jted.edit.code.Brackets;
import dev.jted.edit.cursor.Cursors;
import dev.jted.edit.cursor.Motion;
import dev.jted.failure.Refusal;
import dev.jted.text.Position;
import dev.jted.ui.command.Topic;
import dev.jted.ui.core.Ui;
import dev.jted.ui.dialog.Prompt;
import dev.jted.workspace.document.View;
import java.util.function.Function;

/** The commands that move the cursors. Each movement has a variant on Shift that selects. */
public record MovementCommands(Ui ui, Topic moving, Topic selecting) {
  public static void install(Ui ui) {
    new MovementCommands(ui, ui.commands().topic("Moving"), ui.commands().topic("Selecting"))
        .declare();
  }

  private void declare() {
    motion("left", "left", "Left", _ -> Motion.LEFT);
    motion("right", "right", "Right", _ -> Motion.RIGHT);
    motion("up", "up", "Up", view -> byRows(view, -1));
    motion("down", "down", "Down", view -> byRows(view, 1));
    motion("word-left", "a word left", "Ctrl+Left", _ -> Motion.WORD_LEFT);
    motion("word-right", "a word right", "Ctrl+Right", _ -> Motion.WORD_RIGHT);
    motion("home", "to the indentation or the line's start", "Home", _ -> Motion.SMART_HOME);
    motion("end", "to the line's end", "End", _ -> Motion.LINE_END);
    motion("page-up", "a page up", "PgUp", view -> page(view, -1));
    motion("page-down", "a page down", "PgDn", view -> page(view, 1));
    motion(
        "file-start",
        "to the file's start",
        "Ctrl+Home",
        view -> {
          noteJump(view);
          return Motion.TEXT_START;
        });
    moving.onWholeText(
        "move.file-end",
        "Move to the file's end",
        "Ctrl+End",
        view -> view.select(toEnd(view).move(view.state())));
    selecting.onWholeText(
        "select.file-end",
        "Select to the file's end",
        "Shift+Ctrl+End",
        view -> view.select(toEnd(view).extend(view.state())));

    moving.onText(
        "move.bracket",
        "Jump to the matching bracket",
        "Ctrl+]",
        view -> {
          noteJump(view);
          view.jump(Brackets.jump(view.state()));
        });
    moving.command("jump.line", "Go to line", "Ctrl+G", this::askForLine);
    moving.command(
        "jump.back", "Go back to before the last jump", "Alt+, Ctrl+Alt+Left", ui.jumps()::back);
    moving.command("jump.forward", "Go forward again", "Alt+. Ctrl+Alt+Right", ui.jumps()::forward);
    moving.onText("scroll.up", "Scroll up", "Ctrl+Up", view -> view.scroll(-1));
    moving.onText("scroll.down", "Scroll down", "Ctrl+Down", view -> view.scroll(1));

    selecting.onWholeText(
        "select.all", "Select all", "Ctrl+A", view -> view.select(Cursors.all(view.state())));
    selecting.select("select.word", "Select the word", "", Cursors::words);
    selecting.select("select.line", "Select the line, then the next", "Ctrl+L", Cursors::lines);
  }

  private void motion(String name, String where, String key, Function<View, Motion> motion) {
    moving.onText(
        "move." + name,
        "Move " + where,
        key,
        view -> view.select(motion.apply(view).move(view.state())));
    selecting.onText(
        "select." + name,
        "Select " + where,
        "Shift+" + key,
        view -> view.select(motion.apply(view).extend(view.state())));
  }

  private Motion toEnd(View view) {
    noteJump(view);
    return Motion.TEXT_END;
  }

  private void noteJump(View view) {
    if (view.equals(ui.view())) {
      ui.jumps().note();
    }
  }

  private static Motion byRows(View view, int count) {
    return Motion.byRows(view.rows().shape(), count);
  }

  /** Scrolls by a page, and gives the motion that keeps the cursor on its row of the screen. */
  private static Motion page(View view, int direction) {
    int rows = direction * Math.max(1, view.viewport().height() - 1);
    view.scroll(rows);
    return byRows(view, rows);
  }

  private void askForLine() {
    Prompt.ask(
        ui,
        "Go to line[:column]",
        "",
        typed -> {
          Position position =
              Position.parse(typed)
                  .orElseThrow(() -> new Refusal("Type a line number, such as 120 or 120:8."));
          ui.jumps().note();
          ui.navigation().goTo(position);
        });
  }
}
