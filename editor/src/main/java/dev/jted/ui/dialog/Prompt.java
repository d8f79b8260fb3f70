package dev.jted.ui.dialog;

import dev.jted.failure.Refusal;
import dev.jted.terminal.screen.Canvas;
import dev.jted.ui.command.DialogAction;
import dev.jted.ui.core.InputHistory;
import dev.jted.ui.core.Pointer;
import dev.jted.ui.core.ScriptCall;
import dev.jted.ui.core.ScriptableDialog;
import dev.jted.ui.core.Slot;
import dev.jted.ui.core.Ui;
import dev.jted.ui.draw.Labels;
import dev.jted.ui.textarea.Field;
import dev.jted.ui.theme.Face;
import dev.jted.ui.theme.Theme;
import dev.jted.workspace.document.View;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** A one-line prompt on the last row. Escape cancels it, and a refused answer can be corrected. */
public final class Prompt implements ScriptableDialog {
  private final Ui ui;
  private final String label;
  private final Field field;
  private final Consumer<String> answered;
  private FieldHistory history;
  private UnaryOperator<String> completer = UnaryOperator.identity();

  private Prompt(Ui ui, String label, String initial, Consumer<String> answered) {
    this.ui = ui;
    this.label = label;
    this.field = Field.oneLine(ui, initial);
    this.answered = answered;
    // A remark in brackets may change from one time to the next.
    this.history = new FieldHistory(field, ui.history(label.split(" \\(", 2)[0]));
  }

  public static Prompt ask(Ui ui, String label, String initial, Consumer<String> answered) {
    var prompt = new Prompt(ui, label, initial, answered);
    ui.stack().push(prompt);
    return prompt;
  }

  /** Lets typing replace the initial text. */
  public void selectAll() {
    field.selectAll();
  }

  /** Uses this history, in place of the one shared by prompts with the same label. */
  public Prompt recalling(InputHistory entered) {
    history = new FieldHistory(field, entered);
    return this;
  }

  /** Makes Tab replace the text with what the function gives for it. */
  public void completeWith(UnaryOperator<String> function) {
    completer = function;
  }

  @Override
  public Slot slot() {
    return Slot.FOOTER;
  }

  @Override
  public int extent(int width, int height) {
    return 1;
  }

  @Override
  public void draw(Canvas canvas, boolean focused) {
    Theme theme = ui.theme();
    canvas.fill(theme.of(Face.PANEL));
    int x =
        canvas.text(
            1,
            0,
            Labels.tail(label + ": ", canvas.width() * 2 / 3),
            theme.of(Face.TITLE, Face.PANEL));
    field.draw(canvas.clip(x, 0, canvas.width() - x, 1), focused);
  }

  @Override
  public boolean perform(DialogAction action) {
    switch (action) {
      case CANCEL -> ui.stack().close(this);
      case NEXT -> field.set(completer.apply(field.value()));
      case ACCEPT ->
          ui.recorder().answer(ScriptCall.of("answer", field.value()), this, this::submit);
      default -> {
        return history.perform(action);
      }
    }
    return true;
  }

  @Override
  public void mouse(Pointer pointer) {
    field.mouse(pointer);
  }

  @Override
  public Optional<View> text() {
    return Optional.of(field.view());
  }

  @Override
  public List<String> contexts() {
    return List.of(Field.ONE_LINE);
  }

  @Override
  public String subject() {
    return label;
  }

  @Override
  public void answer(String typed, String row) {
    field.set(typed.replaceAll("\\R", ""));
    submit();
  }

  private void submit() {
    ui.stack().close(this);
    try {
      answered.accept(field.value());
      history.keep();
    } catch (Refusal refusal) {
      ui.stack().push(this);
      throw refusal;
    }
  }
}
