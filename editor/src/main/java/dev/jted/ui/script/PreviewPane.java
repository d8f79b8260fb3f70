package dev.jted.ui.script;

import dev.jted.terminal.screen.Canvas;
import dev.jted.terminal.screen.Rect;
import dev.jted.ui.core.Pointer;
import dev.jted.ui.core.Ui;
import dev.jted.ui.draw.Borders;
import dev.jted.ui.draw.Labels;
import dev.jted.ui.script.LivePreview.PreviewState;
import dev.jted.ui.theme.Face;
import java.util.List;

/** The lower part of the transform panel: messages about the script, its changes, and its log. */
final class PreviewPane {
  private static final int MOST_MESSAGE_ROWS = 3;

  private static final String NO_CHANGES =
      "No line changes. Use line, fields, lines, text, selection, row, rows or json.";

  private static final String ABOUT_TEMPLATE =
      "Type a script in place of this one, or move the cursor to edit it.";

  private static final String ABOUT_UNITS = "The names in a script choose what it runs on.";

  private record UnitExample(String names, String meaning, String script) {}

  private static final List<UnitExample> EXAMPLES =
      List.of(
          new UnitExample("line, fields", "each line", "line.trim()"),
          new UnitExample("lines, text", "all lines at once", "lines.sort()"),
          new UnitExample("row, rows", "a table, such as CSV", "row.age > 60"),
          new UnitExample("json", "each JSON value", "json.version = '2.0'"),
          new UnitExample("selection", "each selection", "selection * 2"));

  private static final int MEANING_COLUMN = 17;
  private static final int SCRIPT_COLUMN = 40;

  private final Ui ui;
  private final LivePreview preview;
  private Rect logArea = new Rect(0, 0, 0, 0);

  PreviewPane(Ui ui, LivePreview preview) {
    this.ui = ui;
    this.preview = preview;
  }

  /**
   * Draws the preview.
   *
   * @param failure why the last attempt to apply failed; or empty
   */
  void draw(Canvas canvas, TransformScope scope, String failure) {
    PreviewState shown = preview.shown();
    drawTitle(canvas, scope);
    String problem = failure.isEmpty() ? preview.problem() : failure;
    int y = 1;
    if (!problem.isEmpty()) {
      String message = ScriptErrors.withTableKey(problem, ui.commands());
      y = drawMessage(canvas, y, message, failure.isEmpty() ? Face.DIM : Face.ERROR);
    } else {
      if (shown.returnsNothing()) {
        y = drawMessage(canvas, y, emptiedWarning(scope), Face.WARNING);
      }
      y = drawSentence(canvas, y, preview.analysis().remark(), Face.DIM);
      for (String warning : preview.warnings()) {
        y = drawSentence(canvas, y, warning, Face.WARNING);
      }
    }
    y = drawSentence(canvas, y, shown.omissions(), Face.WARNING);

    int room = Math.max(0, canvas.height() - y);
    // The log has half of the room, and whatever the changes do not need.
    int half = Math.min(room, Math.max(2, (room + 1) / 2));
    int share = Math.max(half, room - shown.changes().rowCount());
    int logRows = preview.log().rowCount(canvas.width(), share);
    shown
        .changes()
        .draw(
            canvas.clip(0, y, canvas.width(), room - logRows),
            ui.theme(),
            shown.isComplete() && problem.isEmpty() ? NO_CHANGES : "");
    Canvas log = canvas.clip(0, canvas.height() - logRows, canvas.width(), logRows);
    logArea = log.bounds();
    preview.log().draw(log, ui.theme());
  }

  /** Draws what stands in for the changes until there is a script: an example of each unit. */
  void drawExamples(Canvas canvas, TransformScope scope, boolean hasTemplate) {
    drawTitle(canvas, scope);
    int y = drawMessage(canvas, 1, hasTemplate ? ABOUT_TEMPLATE : ABOUT_UNITS, Face.DIM);
    y = drawSentence(canvas, y, preview.shown().omissions(), Face.WARNING);
    for (UnitExample example : EXAMPLES) {
      canvas.text(3, y, example.names, ui.theme().of(Face.ACCENT, Face.PANEL));
      canvas.text(MEANING_COLUMN, y, example.meaning, ui.theme().of(Face.DIM, Face.PANEL));
      canvas.text(SCRIPT_COLUMN, y++, example.script, ui.theme().of(Face.PANEL));
    }
  }

  /** Scrolls the changes and the log together. */
  void page(int direction) {
    preview.shown().changes().page(direction);
    preview.log().page(direction);
  }

  void mouse(Pointer pointer) {
    if (pointer.isIn(logArea)) {
      preview.log().scroll(pointer.wheel());
    } else {
      preview.shown().changes().scroll(pointer.wheel());
    }
  }

  private void drawTitle(Canvas canvas, TransformScope scope) {
    boolean isWhole =
        scope instanceof TransformScope.OneBuffer || scope instanceof TransformScope.InList;
    String title = isWhole ? "Preview" : "Preview of this buffer";
    Borders.rule(canvas, 0, title, preview.shown().summary(), ui.theme());
  }

  private int drawSentence(Canvas canvas, int y, String words, Face face) {
    return words.isEmpty() ? y : drawMessage(canvas, y, words + ".", face);
  }

  /** Returns the row after the message. */
  private int drawMessage(Canvas canvas, int top, String message, Face face) {
    int y = top;
    for (String row : Labels.wrap(message, canvas.width() - 2, MOST_MESSAGE_ROWS)) {
      canvas.text(1, y++, row, ui.theme().of(face, Face.PANEL));
    }
    return y;
  }

  private String emptiedWarning(TransformScope scope) {
    if (scope instanceof TransformScope.InList) {
      return ScriptErrors.WOULD_DROP_LISTED;
    }
    boolean isSelection =
        scope instanceof TransformScope.OneBuffer && !ui.view().selection().isEmpty();
    return ScriptErrors.wouldEmpty(isSelection ? "the selection" : "the buffer");
  }
}
