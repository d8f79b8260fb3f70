package dev.jted.ui.kit;

import dev.jted.edit.Conventions;
import dev.jted.edit.Edit;
import dev.jted.edit.cursor.Cursors;
import dev.jted.edit.cursor.Motion;
import dev.jted.edit.cursor.Rows;
import dev.jted.highlight.Language;
import dev.jted.highlight.Languages;
import dev.jted.terminal.screen.Canvas;
import dev.jted.terminal.screen.Rect;
import dev.jted.text.Change;
import dev.jted.text.ChangeSet;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import dev.jted.workspace.Document;
import dev.jted.workspace.View;

/** A text area with a document of its own: what prompts, panels and viewers type into or show. */
public final class Field {
  /** The key context of one-line fields, in which readline's keys work. */
  public static final String ONE_LINE = "prompt";

  private final Stage stage;
  private final View view;
  private final Look look;
  private final TextArea area = new TextArea();
  private Rect bounds = new Rect(0, 0, 0, 0);

  public Field(Stage stage, Text text, Language language, Look look) {
    this.stage = stage;
    this.view = new View(new Document(text, stage.tasks()));
    this.look = look;
    view.document().syntax().use(language);
  }

  /** With nothing for a line end, no edit or paste can give it a second line. */
  public static Field oneLine(Stage stage, String initial) {
    var field = new Field(stage, Text.of(initial), Languages.PLAIN, Look.ONE_LINE);
    field.view.document().follow(new Conventions(4, "\t", false, "", "", "", false));
    field.view.select(Motion.TEXT_END.move(field.view.state()));
    return field;
  }

  /** Pairs are not closed here: a regular expression is often unbalanced on purpose. */
  public static Field script(Stage stage, String initial) {
    var field =
        new Field(
            stage, Text.of(initial), Languages.named("javascript").orElseThrow(), Look.SCRIPT);
    field.view.document().follow(new Conventions(2, "  ", true, "\n", "//", "", false));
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
    for (Rows.Row row = rows.at(0); count < most && !rows.isFinal(row); row = rows.step(row, 1)) {
      count++;
    }
    return count;
  }

  public void onChange(Runnable listener) {
    view.document().onChange(_ -> listener.run());
  }

  public void draw(Canvas canvas, boolean focused) {
    draw(canvas, look, Marks.NONE, focused);
  }

  public void draw(Canvas canvas, Look how, Marks marks, boolean focused) {
    bounds = canvas.bounds();
    area.draw(canvas, view, how, marks, stage.theme(), focused);
  }

  /** Returns whether the event was over the field. */
  public boolean mouse(Pointer pointer) {
    boolean isOver = pointer.isIn(bounds);
    if (isOver) {
      area.mouse(view, pointer);
    }
    return isOver;
  }
}
