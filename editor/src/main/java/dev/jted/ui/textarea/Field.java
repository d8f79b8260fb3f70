package dev.jted.ui.textarea;

import dev.jted.edit.Conventions;
import dev.jted.edit.Edit;
import dev.jted.edit.cursor.Cursors;
import dev.jted.edit.cursor.Motion;
import dev.jted.edit.display.Row;
import dev.jted.edit.display.Rows;
import dev.jted.highlight.Language;
import dev.jted.highlight.Languages;
import dev.jted.terminal.screen.Canvas;
import dev.jted.terminal.screen.Rect;
import dev.jted.text.Change;
import dev.jted.text.ChangeSet;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import dev.jted.ui.core.Pointer;
import dev.jted.ui.core.Ui;
import dev.jted.workspace.document.Document;
import dev.jted.workspace.document.View;
import java.util.Optional;

/** An input field: a text area with its own document, for prompts, panels and viewers. */
public final class Field {
  /** The key context of one-line fields, in which readline's keys work. */
  public static final String ONE_LINE = "prompt";

  private final Ui ui;
  private final View view;
  private final Appearance appearance;
  private final TextArea area = new TextArea();
  private Rect bounds = new Rect(0, 0, 0, 0);

  public Field(Ui ui, Text text, Language language, Appearance appearance) {
    this.ui = ui;
    this.view = new View(new Document(text, ui.tasks()));
    this.appearance = appearance;
    view.document().syntax().use(language);
  }

  /** A one-line field. Its line end is the empty string, so nothing can add a second line. */
  public static Field oneLine(Ui ui, String initial) {
    var field = new Field(ui, Text.of(initial), Languages.PLAIN, Appearance.ONE_LINE);
    field.view.document().follow(new Conventions(4, "\t", "", false));
    field.view.select(Motion.TEXT_END.move(field.view.state()));
    return field;
  }

  /** A JavaScript field. It does not auto-close pairs, as regexes are often unbalanced. */
  public static Field script(Ui ui, String initial) {
    var field =
        new Field(
            ui, Text.of(initial), Languages.named("javascript").orElseThrow(), Appearance.SCRIPT);
    field.view.document().follow(new Conventions(2, "  ", "\n", false));
    return field;
  }

  public View view() {
    return view;
  }

  public String value() {
    return view.text().toString();
  }

  /** Replaces the content, as an undo step, and leaves the cursor at its end. */
  public void set(String value) {
    Change change = Change.replace(0, view.text().length(), value);
    view.apply(new Edit(ChangeSet.of(change), Selection.at(change.insert().length())), "Replace");
  }

  public void selectAll() {
    view.select(Cursors.all(view.state()));
  }

  /** How many rows the content takes at the width last drawn, up to a limit. */
  public int rowCount(int most) {
    Rows rows = view.rows();
    int count = 1;
    for (Row row = rows.at(0); count < most && !rows.isFinal(row); row = rows.step(row, 1)) {
      count++;
    }
    return count;
  }

  /** The screen cell of the cursor, as last drawn. */
  public Optional<Rect> cursor() {
    return area.cursor();
  }

  public void onChange(Runnable listener) {
    view.document().onCommit(_ -> listener.run());
  }

  public void draw(Canvas canvas, boolean focused) {
    draw(canvas, appearance, Decorations.NONE, focused);
  }

  public void draw(Canvas canvas, Appearance how, Decorations decorations, boolean focused) {
    bounds = canvas.bounds();
    area.draw(canvas, view, how, decorations, ui.theme(), focused);
  }

  /** Handles a mouse event, and returns whether it was over the field. */
  public boolean mouse(Pointer pointer) {
    boolean isOver = pointer.isIn(bounds);
    if (isOver) {
      area.mouse(view, pointer);
    }
    return isOver;
  }
}
