package dev.jted.ui.script;

import dev.jted.edit.Completion;
import dev.jted.scripting.Console;
import dev.jted.scripting.ScriptException;
import dev.jted.terminal.screen.Canvas;
import dev.jted.ui.command.DialogAction;
import dev.jted.ui.core.Panel;
import dev.jted.ui.core.Pointer;
import dev.jted.ui.core.Ui;
import dev.jted.ui.draw.Borders;
import dev.jted.ui.draw.Hint;
import dev.jted.ui.draw.Labels;
import dev.jted.ui.script.Transcript.LineKind;
import dev.jted.ui.textarea.Appearance;
import dev.jted.ui.textarea.Decorations;
import dev.jted.ui.textarea.Field;
import dev.jted.ui.theme.Face;
import dev.jted.ui.theme.Theme;
import dev.jted.workspace.document.View;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;

/** The JavaScript console: a REPL in the dock. */
final class ConsolePanel implements Panel {
  private static final int MOST_REMEMBERED = 500;
  private static final int MOST_OFFERED = 60;
  private static final Appearance INPUT =
      new Appearance(Face.TEXT, false, false, true, false, false, false, 0);

  private final Ui ui;
  private final Scripting scripting;
  private final Transcript transcript;
  private final ScriptHistory history;
  private final Field input;

  /** How far back in the history the input is; -1 for a new one, which {@link #draft} keeps. */
  private int recalled = -1;

  private String draft = "";
  private int pageRows;

  ConsolePanel(Ui ui, Scripting scripting, Transcript transcript) {
    this.ui = ui;
    this.scripting = scripting;
    this.transcript = transcript;
    this.history = new ScriptHistory(ui.workspace(), "console", MOST_REMEMBERED);
    this.input = Field.script(ui, "");
    transcript.add(
        LineKind.NOTE,
        "JavaScript, with buffer, editor and project. Try buffer.lines.length, or Tab.");
  }

  @Override
  public int extent(int width, int height) {
    return Math.max(Math.min(height, 5), height * 2 / 5);
  }

  @Override
  public Optional<View> text() {
    return Optional.of(input.view());
  }

  @Override
  public List<Hint> hints() {
    return List.of(
        ui.hint("run", DialogAction.ACCEPT),
        ui.hint("new line", DialogAction.NEW_LINE),
        ui.hint("complete", DialogAction.NEXT),
        ui.hint("history", DialogAction.UP, DialogAction.DOWN),
        ui.hint("close", DialogAction.CANCEL),
        ui.hint("scroll", DialogAction.PAGE_UP, DialogAction.PAGE_DOWN));
  }

  @Override
  public void draw(Canvas canvas, boolean focused) {
    Theme theme = ui.theme();
    int inputRows = input.rowCount(Math.max(1, canvas.height() - 3));
    pageRows = canvas.height() - 1 - inputRows;
    canvas.fill(theme.of(Face.PANEL));
    Borders.rule(canvas, 0, "JS Console", "", theme);
    transcript.draw(
        canvas.clip(0, 1, canvas.width(), pageRows),
        theme,
        input.view().document().syntax().language());
    Canvas bottom = canvas.clip(0, 1 + pageRows, canvas.width(), inputRows);
    bottom.fill(theme.of(Face.TEXT));
    int x = bottom.text(1, 0, "> ", theme.of(Face.ACCENT, Face.TEXT));
    input.draw(bottom.clip(x, 0, bottom.width() - x, inputRows), INPUT, Decorations.NONE, focused);
  }

  @Override
  public boolean perform(DialogAction action) {
    View view = input.view();
    int line = view.text().lineOf(view.selection().head());
    switch (action) {
      case CANCEL -> ui.stack().close(this);
      case NEW_LINE -> view.newline();
      case PAGE_UP -> transcript.scroll(-pageRows);
      case PAGE_DOWN -> transcript.scroll(pageRows);
      case ACCEPT -> {
        return Console.isComplete(input.value()) && submit();
      }
      case NEXT -> {
        return complete(view);
      }
      case UP -> {
        return line == 0 && recall(recalled + 1);
      }
      case DOWN -> {
        return line == view.text().lineCount() - 1 && recall(recalled - 1);
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  @Override
  public void mouse(Pointer pointer) {
    if (!input.mouse(pointer)) {
      transcript.scroll(pointer.wheel());
    }
  }

  private boolean submit() {
    String source = input.value();
    input.set("");
    recalled = -1;
    if (source.isBlank()) {
      return true;
    }
    history.add(source);
    transcript.add(LineKind.INPUT, "> " + source.replace("\n", "\n  "));
    try {
      String value = scripting.evaluate(source, "console");
      if (!value.isEmpty()) {
        transcript.add(LineKind.OUTPUT, value);
      }
    } catch (ScriptException e) {
      transcript.add(
          LineKind.ERROR,
          e.getMessage()
              + (e.scriptLine() > 0
                  ? " ("
                      + e.scriptName()
                      + " line "
                      + e.scriptLine()
                      + ", column "
                      + e.scriptColumn()
                      + ")"
                  : ""));
    } catch (CancellationException e) {
      transcript.add(LineKind.ERROR, "Stopped.");
    }
    return true;
  }

  private boolean recall(int index) {
    if (index < -1 || index >= history.entries().size()) {
      return false;
    }
    draft = recalled < 0 ? input.value() : draft;
    recalled = index;
    input.set(index < 0 ? draft : history.entries().get(index));
    return true;
  }

  /** Completes the name at the cursor, except at the start of a line, where Tab indents. */
  private boolean complete(View view) {
    String before = view.text().string(0, view.selection().head());
    if (before.contains("\n") && before.substring(before.lastIndexOf('\n')).isBlank()) {
      return false;
    }
    List<String> names = scripting.complete(before);
    String common = names.isEmpty() ? "" : Labels.commonStart(names);
    if (common.length() > Completion.prefix(view.state()).length()) {
      view.apply(Completion.accept(view.state(), common), "Complete");
    } else if (names.size() > 1) {
      transcript.add(
          LineKind.NOTE, names.stream().limit(MOST_OFFERED).collect(Collectors.joining("  ")));
    }
    return true;
  }
}
