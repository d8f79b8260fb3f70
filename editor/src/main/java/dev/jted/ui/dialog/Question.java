package dev.jted.ui.dialog;

import dev.jted.failure.Refusal;
import dev.jted.terminal.input.Key;
import dev.jted.terminal.screen.Canvas;
import dev.jted.ui.command.DialogAction;
import dev.jted.ui.core.ScriptCall;
import dev.jted.ui.core.ScriptableDialog;
import dev.jted.ui.core.Slot;
import dev.jted.ui.core.Ui;
import dev.jted.ui.draw.Hint;
import dev.jted.ui.draw.Labels;
import dev.jted.ui.theme.Face;
import dev.jted.ui.theme.Theme;
import java.util.List;
import java.util.stream.Stream;

/** A modal question that a key answers. Escape dismisses it, and only the quit key gets past. */
public final class Question implements ScriptableDialog {
  private static final int MOST_ROWS = 5;

  /** One answer. */
  public record Choice(String key, String label, Runnable action) {}

  private final Ui ui;
  private final String text;
  private final List<Choice> choices;
  private Runnable dismissed = () -> {};

  private Question(Ui ui, String text, List<Choice> choices) {
    this.ui = ui;
    this.text = text;
    this.choices = choices;
  }

  public static Question ask(Ui ui, String text, Choice... choices) {
    var question = new Question(ui, text, List.of(choices));
    ui.stack().push(question);
    return question;
  }

  public void onEscape(Runnable action) {
    dismissed = action;
  }

  @Override
  public Slot slot() {
    return Slot.FOOTER;
  }

  @Override
  public int extent(int width, int height) {
    return lines(width).size() + Hint.inRows(answers(), width).size();
  }

  @Override
  public void draw(Canvas canvas, boolean focused) {
    Theme theme = ui.theme();
    canvas.fill(theme.of(Face.PANEL));
    int y = 0;
    for (String line : lines(canvas.width())) {
      canvas.text(1, y++, line, theme.of(Face.WARNING, Face.PANEL));
    }
    for (List<Hint> row : Hint.inRows(answers(), canvas.width())) {
      Hint.drawRow(canvas, y++, row, theme);
    }
  }

  @Override
  public boolean perform(DialogAction action) {
    if (action == DialogAction.CANCEL) {
      choose(dismissed);
    }
    return action == DialogAction.CANCEL;
  }

  @Override
  public boolean key(Key key) {
    for (Choice choice : choices) {
      if (choice.key.equalsIgnoreCase(key.toString())) {
        ui.recorder()
            .answer(ScriptCall.of("answer", choice.label), this, () -> choose(choice.action));
      }
    }
    return !ui.commands().keysOf("editor.quit").contains(key);
  }

  @Override
  public String subject() {
    return text;
  }

  /** Answers by a choice's label, since its key may mean something else in another question. */
  @Override
  public void answer(String label, String row) {
    choose(
        choices.stream()
            .filter(choice -> choice.label.equals(label))
            .findAny()
            .orElseThrow(() -> new Refusal("\"" + label + "\" is no answer to this question."))
            .action);
  }

  private void choose(Runnable action) {
    ui.stack().close(this);
    action.run();
  }

  private List<String> lines(int width) {
    return Labels.wrap(text, width - 2, MOST_ROWS);
  }

  private List<Hint> answers() {
    return Stream.concat(
            choices.stream().map(choice -> new Hint(choice.key, choice.label)),
            Stream.of(ui.hint("cancel", DialogAction.CANCEL)))
        .toList();
  }
}
