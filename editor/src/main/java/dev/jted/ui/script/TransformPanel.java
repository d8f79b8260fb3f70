package dev.jted.ui.script;

import dev.jted.scripting.Transform;
import dev.jted.scripting.Unit;
import dev.jted.terminal.screen.Canvas;
import dev.jted.text.Selection;
import dev.jted.ui.command.DialogAction;
import dev.jted.ui.core.Panel;
import dev.jted.ui.core.Pointer;
import dev.jted.ui.core.Ui;
import dev.jted.ui.draw.Borders;
import dev.jted.ui.draw.Hint;
import dev.jted.ui.draw.Labels;
import dev.jted.ui.script.PreviewRun.PreviewInput;
import dev.jted.ui.textarea.Field;
import dev.jted.ui.theme.Face;
import dev.jted.ui.theme.Theme;
import dev.jted.workspace.document.View;
import dev.jted.workspace.locations.LocationList;
import dev.jted.workspace.rewrite.TransformRun.Subject;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The panel in which a transform is written, above a live preview of what it would do. */
final class TransformPanel implements Panel {
  static final String CONTEXT = "transform";

  static final String TEMPLATE =
      """
      function transform(line, lineNumber) {
        return line;
      }""";

  private static final String NO_CHANGES =
      "No line changes. A script can use line, fields, lines, text or selection.";

  private static final int LEAST_SCRIPT_ROWS = 3;
  private static final int MOST_PROBLEM_ROWS = 3;

  /** What a transform is applied to. */
  sealed interface Scope {
    record OneBuffer() implements Scope {}

    record OpenBuffers() implements Scope {}

    record InProject(String glob) implements Scope {}

    record InList() implements Scope {}
  }

  private final Ui ui;
  private final Field script;
  private final LivePreview preview;
  private final Consumer<String> onClose;
  private Scope scope = new Scope.OneBuffer();

  private @Nullable ResultsInput results;
  private boolean isPreviewPaused;

  /** Why the last attempt to apply failed, until the script is edited. */
  private String failure = "";

  TransformPanel(Ui ui, Consumer<String> onClose) {
    this.ui = ui;
    this.onClose = onClose;
    this.script = Field.script(ui, TEMPLATE);
    this.preview = new LivePreview(ui.tasks(), this::transformOf);
    script.view().select(Selection.at(script.view().text().lineEnd(1)));
    script.onChange(() -> failure = "");
  }

  String source() {
    return script.value();
  }

  Transform transform() {
    return transformOf(source());
  }

  private Transform transformOf(String source) {
    return Transform.of(source, "script").withLib(TransformCommands.lib(ui.environment()));
  }

  void load(String source) {
    script.set(source.stripTrailing());
  }

  Scope scope() {
    return scope;
  }

  void use(Scope next) {
    scope = next;
  }

  /** The current buffer's lines that the transform sees. A wider scope ignores the selection. */
  Subject subject() {
    return scope instanceof Scope.OneBuffer
        ? Subject.of(ui.buffer(), ui.view().selection())
        : Subject.of(ui.buffer());
  }

  private PreviewInput previewInput() {
    LocationList list = ui.workspace().locations().orElse(null);
    if (list == null || !(scope instanceof Scope.InList)) {
      return new BufferPreview.BufferInput(subject());
    }
    if (results == null || !results.isCurrent(ui.workspace(), list)) {
      results = new ResultsInput(ui.workspace(), list);
    }
    return results;
  }

  /** Stops the preview until it is resumed, so that the real run has all the cores. */
  void pausePreview() {
    isPreviewPaused = true;
    preview.stop();
  }

  void resumePreview() {
    isPreviewPaused = false;
  }

  void failed(String cause) {
    failure = cause;
  }

  @Override
  public int extent(int width, int height) {
    return Math.max(Math.min(height, 8), height * 3 / 5);
  }

  @Override
  public Optional<View> text() {
    return Optional.of(script.view());
  }

  @Override
  public List<String> contexts() {
    return List.of(CONTEXT);
  }

  @Override
  public void draw(Canvas canvas, boolean focused) {
    if (!isPreviewPaused) {
      preview.follow(source(), previewInput());
    }
    Theme theme = ui.theme();
    int width = canvas.width();
    int bottom = canvas.height() - 1;
    int scriptRows =
        Math.max(
            Math.min(LEAST_SCRIPT_ROWS, bottom - 1), Math.min(script.rowCount(bottom), bottom / 2));
    canvas.fill(theme.of(Face.PANEL));
    Borders.rule(canvas, 0, "JS Transform", describeScope() + " · " + describeUnit(), theme);
    script.draw(canvas.clip(0, 1, width, scriptRows), focused);

    int y = 1 + scriptRows;
    LivePreview.PreviewState shown = preview.shown();
    Borders.rule(
        canvas,
        y++,
        scope instanceof Scope.OneBuffer || scope instanceof Scope.InList
            ? "Preview"
            : "Preview of this buffer",
        shown.summary(),
        theme);
    String problem = failure.isEmpty() ? preview.problem() : failure;
    if (!problem.isEmpty()) {
      for (String row : Labels.wrap(problem, width - 2, MOST_PROBLEM_ROWS)) {
        canvas.text(1, y++, row, theme.of(failure.isEmpty() ? Face.DIM : Face.ERROR, Face.PANEL));
      }
    } else if (shown.returnsNothing()) {
      for (String row : Labels.wrap(emptiedWarning(), width - 2, MOST_PROBLEM_ROWS)) {
        canvas.text(1, y++, row, theme.of(Face.WARNING, Face.PANEL));
      }
    }
    String remark = preview.analysis().remark();
    if (problem.isEmpty() && !remark.isEmpty()) {
      canvas.text(1, y++, remark + ".", theme.of(Face.DIM, Face.PANEL));
    }
    if (!shown.omissions().isEmpty()) {
      canvas.text(1, y++, shown.omissions() + ".", theme.of(Face.WARNING, Face.PANEL));
    }
    shown
        .changes()
        .draw(
            canvas.clip(0, y, width, bottom - y),
            theme,
            shown.isComplete() && problem.isEmpty() ? NO_CHANGES : "");
    Hint.drawRow(canvas, bottom, footerHints(), theme);
  }

  @Override
  public boolean perform(DialogAction action) {
    switch (action) {
      case CANCEL -> ui.stack().close(this);
      case PAGE_UP -> preview.shown().changes().page(-1);
      case PAGE_DOWN -> preview.shown().changes().page(1);
      default -> {
        return false;
      }
    }
    return true;
  }

  @Override
  public List<Hint> hints() {
    return List.of(
        ui.hint("transform.save", "save by name"),
        ui.hint("scroll the preview", DialogAction.PAGE_UP, DialogAction.PAGE_DOWN),
        ui.hint("palette.open", "commands"),
        ui.hint("help.open", "help"));
  }

  @Override
  public void mouse(Pointer pointer) {
    if (!script.mouse(pointer)) {
      preview.shown().changes().scroll(pointer.wheel());
    }
  }

  @Override
  public void closed() {
    preview.stop();
    onClose.accept(source());
  }

  private List<Hint> footerHints() {
    return List.of(
        ui.hint("transform.open", "apply"),
        ui.hint("transform.cancel", "cancel"),
        ui.hint("transform.pick", "saved"),
        ui.hint("transform.recall", "earlier"),
        ui.hint("transform.scope", "scope"));
  }

  private String emptiedWarning() {
    if (scope instanceof Scope.InList) {
      return ScriptErrors.WOULD_DROP_LISTED;
    }
    boolean isSelection = scope instanceof Scope.OneBuffer && !ui.view().selection().isEmpty();
    return ScriptErrors.wouldEmpty(isSelection ? "the selection" : "the buffer");
  }

  private String describeUnit() {
    boolean isList = scope instanceof Scope.InList;
    return switch (preview.analysis().unit()) {
      case LINE -> "each line · lineNumber counts from 0";
      case FIELDS -> "each line's fields · fields[0] is the first";
      case LINES -> isList ? "each file's listed lines at once" : "all lines at once";
      case TEXT -> isList ? "each file's listed lines as one text" : "the text at once";
      case ROW -> "each record of the table";
      case ROWS -> isList ? "each file's listed records at once" : "all records at once";
      case JSON -> "each JSON value";
      case SELECTION ->
          scope instanceof Scope.OneBuffer
              ? "each selection · index counts from 0"
              : isList ? "each match · index counts in each file" : "each file as one selection";
    };
  }

  private String describeScope() {
    if (scope instanceof Scope.OneBuffer && preview.analysis().unit() == Unit.SELECTION) {
      Selection selection = ui.view().selection();
      return Labels.count(selection.ranges().size(), selection.isEmpty() ? "cursor" : "selection");
    }
    return switch (scope) {
      case Scope.OneBuffer _ -> ui.view().selection().isEmpty() ? "this buffer" : "selected lines";
      case Scope.OpenBuffers _ -> "all open buffers";
      case Scope.InProject project -> ("project " + project.glob()).strip();
      case Scope.InList _ ->
          Labels.count(
              ui.workspace().locations().map(LocationList::size).orElse(0), "listed place");
    };
  }
}
