package dev.jted.ui.script;

import dev.jted.edit.Completion;
import dev.jted.scripting.Unit;
import dev.jted.terminal.screen.Canvas;
import dev.jted.terminal.screen.Rect;
import dev.jted.text.Selection;
import dev.jted.ui.command.DialogAction;
import dev.jted.ui.core.Panel;
import dev.jted.ui.core.Pointer;
import dev.jted.ui.core.Ui;
import dev.jted.ui.draw.Borders;
import dev.jted.ui.draw.Hint;
import dev.jted.ui.script.PreviewRun.PreviewInput;
import dev.jted.ui.textarea.Field;
import dev.jted.ui.theme.Face;
import dev.jted.ui.theme.Theme;
import dev.jted.workspace.document.View;
import dev.jted.workspace.locations.LocationList;
import dev.jted.workspace.rewrite.TransformRun.Subject;
import java.util.ArrayList;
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

  private static final String TITLE = "JS Transform";
  private static final int LEAST_SCRIPT_ROWS = 3;

  private final Ui ui;
  private final Field script;
  private final LivePreview preview;
  private final PreviewPane pane;
  private final Consumer<String> onClose;
  private TableOptions table = TableOptions.DETECTED;
  private TransformScope scope = new TransformScope.OneBuffer();

  private @Nullable ResultsInput results;
  private boolean isPreviewPaused;

  /** Why the last attempt to apply failed, until the script is edited. */
  private String failure = "";

  TransformPanel(Ui ui, Consumer<String> onClose) {
    this.ui = ui;
    this.onClose = onClose;
    this.script = Field.script(ui, TEMPLATE);
    this.preview = new LivePreview(ui.tasks());
    this.pane = new PreviewPane(ui, preview);
    script.view().select(Selection.at(script.view().text().lineEnd(1)));
    script.view().markAsPlaceholder();
    script.onChange(() -> failure = "");
  }

  String source() {
    return script.value();
  }

  PanelScript snapshot() {
    return new PanelScript(source(), table, TransformCommands.lib(ui.environment()));
  }

  void load(String source) {
    script.set(source.stripTrailing());
  }

  TransformScope scope() {
    return scope;
  }

  void use(TransformScope next) {
    scope = next;
    failure = "";
  }

  void pickTableOptions() {
    table.pick(
        ui,
        next -> {
          table = next;
          failure = "";
        });
  }

  /** Completes the name at the cursor. In a fresh panel, the name will replace the template. */
  void complete() {
    if (script.view().isPlaceholder()) {
      script.set("");
    }
    ScriptCompletion.offer(ui, script.view(), snapshot(), previewInput());
  }

  /** The current buffer's lines that the transform sees. A wider scope ignores the selection. */
  Subject subject() {
    return scope instanceof TransformScope.OneBuffer
        ? Subject.of(ui.buffer(), ui.view().selection())
        : Subject.of(ui.buffer());
  }

  private PreviewInput previewInput() {
    LocationList list = ui.workspace().locations().orElse(null);
    if (list == null || !(scope instanceof TransformScope.InList)) {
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
  public Optional<Rect> cursor() {
    return script.cursor();
  }

  @Override
  public List<String> contexts() {
    return List.of(CONTEXT);
  }

  @Override
  public void draw(Canvas canvas, boolean focused) {
    if (!isPreviewPaused) {
      preview.follow(snapshot(), previewInput());
    }
    Theme theme = ui.theme();
    int width = canvas.width();
    int bottom = canvas.height() - 1;
    int scriptRows =
        Math.max(
            Math.min(LEAST_SCRIPT_ROWS, bottom - 1), Math.min(script.rowCount(bottom), bottom / 2));
    canvas.fill(theme.of(Face.PANEL));
    var title = new TransformTitle(ui, scope, preview.analysis());
    Borders.rule(canvas, 0, TITLE, title.within(Borders.roomForNote(width, TITLE)), theme);
    script.draw(canvas.clip(0, 1, width, scriptRows), focused);
    Canvas below = canvas.clip(0, 1 + scriptRows, width, bottom - 1 - scriptRows);
    boolean isFresh = script.view().isPlaceholder();
    if ((isFresh || source().isBlank()) && failure.isEmpty()) {
      pane.drawExamples(below, scope, isFresh);
    } else {
      pane.draw(below, scope, failure);
    }
    Hint.drawRow(canvas, bottom, footerHints(), theme);
  }

  @Override
  public boolean perform(DialogAction action) {
    switch (action) {
      case CANCEL -> ui.stack().close(this);
      case PAGE_UP -> pane.page(-1);
      case PAGE_DOWN -> pane.page(1);
      case NEXT -> {
        if (!isAfterName()) {
          return false;
        }
        ui.run(ui.commands().named("transform.complete"));
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  @Override
  public List<Hint> hints() {
    var hints =
        new ArrayList<>(
            List.of(
                ui.hint("transform.complete", "complete"),
                ui.hint("transform.to-tab", "new tab"),
                ui.hint("transform.save", "save"),
                ui.hint("help.open", "help"),
                ui.hint("scroll the preview", DialogAction.PAGE_UP, DialogAction.PAGE_DOWN),
                ui.hint("palette.open", "commands")));
    Unit unit = preview.analysis().unit();
    if (unit == Unit.ROW || unit == Unit.ROWS) {
      hints.add(2, ui.hint("transform.table", "table"));
    }
    return hints;
  }

  @Override
  public void mouse(Pointer pointer) {
    if (!script.mouse(pointer)) {
      pane.mouse(pointer);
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

  /** Whether Tab completes, as in the console. Elsewhere it indents. */
  private boolean isAfterName() {
    View view = script.view();
    long head = view.selection().head();
    return view.selection().isEmpty()
        && (view.text().byteAt(head - 1) == '.' || !Completion.prefix(view.state()).isEmpty());
  }
}
