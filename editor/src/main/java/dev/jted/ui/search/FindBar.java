package dev.jted.ui.search;

import dev.jted.search.exact.Finder;
import dev.jted.task.Latest;
import dev.jted.terminal.screen.Canvas;
import dev.jted.text.Cells;
import dev.jted.text.Range;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import dev.jted.ui.command.DialogAction;
import dev.jted.ui.core.Panel;
import dev.jted.ui.core.Pointer;
import dev.jted.ui.core.ScriptCall;
import dev.jted.ui.core.Ui;
import dev.jted.ui.core.Waiter;
import dev.jted.ui.draw.Borders;
import dev.jted.ui.draw.Hint;
import dev.jted.ui.search.FindState.Switch;
import dev.jted.ui.search.FindSteps.SeekDirection;
import dev.jted.ui.search.FindSteps.SeekResult;
import dev.jted.ui.textarea.Field;
import dev.jted.ui.theme.Face;
import dev.jted.ui.theme.Theme;
import dev.jted.workspace.document.View;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The find and replace bar. It is incremental: the selection follows the first match. */
final class FindBar implements Panel {
  static final String CONTEXT = "find";

  private final Ui ui;
  private final FindState findState;
  private final Field pattern;
  private final FindScope scope;
  private final MatchCount matchCount;

  private final FindControls controls;

  /** The selection from which a pattern is looked for as it is typed. */
  private Selection origin = Selection.START;

  /** The selection that the incremental search made, and the macro step that repeats it. */
  private Selection followed = Selection.START;

  private @Nullable ScriptCall followStep;
  private final Latest following;

  FindBar(Ui ui, FindState findState) {
    this.ui = ui;
    this.following = new Latest(ui.tasks());
    this.findState = findState;
    this.controls = new FindControls(ui, "Replace");
    this.pattern = controls.pattern();
    this.scope = findState.scope();
    this.matchCount = new MatchCount(ui.tasks());
    pattern.onChange(
        () -> {
          findState.lookFor(pattern.value());
          follow();
        });
  }

  /** Opens with the selection if that is a short piece of one line, else with the last pattern. */
  void open() {
    View view = ui.view();
    ui.jumps().note();
    scope.offer(view);
    seedFrom(view);
    controls.reset();
    findState.mark();
    ui.stack().focus(this);
  }

  private void seedFrom(View view) {
    startFrom(view);
    if (!findState.isOn(Switch.REGEX)) {
      InitialQuery.selection(view).ifPresent(pattern::set);
    }
  }

  private void startFrom(View view) {
    origin = view.selection();
    followed = origin;
    followStep = null;
  }

  /** Finishes any pending incremental search, and returns the replacement text. */
  String finishTyping() {
    controls.keep();
    if (following.isPending()) {
      following.cancel();
      View view = ui.view();
      show(view, ui.waiter().run("Searching", firstMatch(view)));
    }
    return controls.second().value();
  }

  void toggle(Switch which) {
    if (!ui.stack().isOpen(this)) {
      open();
    }
    findState.toggle(which);
    follow();
  }

  void toggleScope() {
    View view = ui.view();
    boolean wasOn = scope.isOn(view);
    if (!ui.stack().isOpen(this)) {
      open();
    }
    if (scope.isOn(view) == wasOn) {
      scope.toggle(view);
    }
    follow();
  }

  /** Goes to the next or the previous match. With no pattern yet, it looks for the selection. */
  void step(boolean forward) {
    if (pattern.value().isEmpty()) {
      seedFrom(ui.view());
    }
    finishTyping();
    // Each find of a script is a jump, so each recorded one must be.
    if (!ui.stack().isOpen(this) || ui.recorder().isOn()) {
      ui.jumps().note();
    }
    findState.step(forward);
    startFrom(ui.view());
  }

  void replaceAll(String with) {
    View view = ui.view();
    // A macro is not to stop for want of the match that typing the pattern led to.
    if (ui.recorder().isOn() && view.selection().equals(followed)) {
      undoIncrementalMove(view);
    }
    findState.replaceAll(with);
    ui.stack().focusCentre();
  }

  @Override
  public boolean reportsSteps() {
    return true;
  }

  @Override
  public int extent(int width, int height) {
    return findState.mistake().isEmpty() && warning().isEmpty() ? 3 : 4;
  }

  @Override
  public Optional<View> text() {
    return Optional.of(controls.active().view());
  }

  @Override
  public List<String> contexts() {
    return List.of(CONTEXT, Field.ONE_LINE);
  }

  @Override
  public List<Hint> hints() {
    boolean finds = controls.active().equals(pattern);
    return List.of(
        ui.hint(finds ? "next" : "replace", DialogAction.ACCEPT),
        ui.hint(finds ? "replace" : "find", DialogAction.NEXT),
        ui.hint("replace.all", "replace all"),
        ui.hint("replace.project", "in project"),
        ui.hint("close", DialogAction.CANCEL),
        ui.hint("previous, next", DialogAction.UP, DialogAction.DOWN),
        ui.hint("earlier", DialogAction.EARLIER));
  }

  @Override
  public void draw(Canvas canvas, boolean focused) {
    Theme theme = ui.theme();
    canvas.fill(theme.of(Face.PANEL));
    Borders.rule(canvas, 0, "Find and replace", "", theme);
    controls.drawSwitches(canvas, findState);
    String count = count();
    int countWidth = Cells.width(count);
    canvas.text(canvas.width() - countWidth - 1, 1, count, theme.of(Face.DIM, Face.PANEL));
    canvas.text(1, 3, findState.mistake(), theme.of(Face.ERROR, Face.PANEL));
    canvas.text(1, 3, warning(), theme.of(Face.WARNING, Face.PANEL));
    controls.drawField(
        canvas.clip(0, 1, canvas.width() - countWidth - 2, 1), "Find", pattern, focused);
    boolean isBounded = scope.isOn(ui.view());
    int x =
        controls.drawSwitch(
            canvas.clip(0, 2, canvas.width() - 1, 1), "in selection", "find.selection", isBounded);
    controls.drawField(canvas.clip(0, 2, x, 1), "Replace", controls.second(), focused);
  }

  @Override
  public boolean perform(DialogAction action) {
    switch (action) {
      case CANCEL -> {
        finishTyping();
        ui.stack().close(this);
      }
      case ACCEPT -> run(controls.active().equals(pattern) ? "find.next" : "replace.one");
      case DOWN -> run("find.next");
      case UP, BACKWARDS -> run("find.previous");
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

  @Override
  public void closed() {
    following.cancel();
    matchCount.cancel();
    scope.close();
    findState.dismiss();
  }

  private void run(String command) {
    ui.run(ui.commands().named(command));
  }

  private void follow() {
    View view = ui.view();
    Text text = view.text();
    if (!view.selection().equals(followed)) {
      startFrom(view);
    }
    following.compute(
        firstMatch(view)::run,
        found -> {
          if (view.text().equals(text) && ui.stack().focused().equals(this)) {
            show(view, found);
          }
        });
  }

  private void show(View view, Optional<SeekResult> match) {
    undoIncrementalMove(view);
    if (match.isPresent()) {
      followStep = findState.show(view, SeekDirection.FIRST, match.get());
    } else {
      Selection cursor = Selection.at(view.selection().primary().from());
      if (!cursor.equals(view.selection())) {
        followStep = ScriptCall.of("find", "");
        ui.recorder().step(followStep, view, () -> scope.show(view, cursor));
      }
    }
    followed = view.selection();
  }

  /** Takes back the move to the last pattern's match. */
  private void undoIncrementalMove(View view) {
    if (followStep != null) {
      scope.show(view, origin);
      ui.recorder().retract(followStep);
      followStep = null;
    }
  }

  private Waiter.Work<Optional<SeekResult>, RuntimeException> firstMatch(View view) {
    Optional<Finder> finder = findState.finder().map(found -> found.within(scope.ranges(view)));
    Text text = view.text();
    Range from = origin.snap(text).primary();
    return () ->
        finder.flatMap(current -> FindSteps.seek(current, text, from, SeekDirection.FIRST));
  }

  /** What looks wrong in the replacement. There is none while the pattern has a mistake. */
  private String warning() {
    return findState
        .finder()
        .flatMap(finder -> finder.warningAbout(controls.second().value()))
        .orElse("");
  }

  private String count() {
    View view = ui.view();
    return findState
            .finder()
            .map(finder -> matchCount.describe(finder, view, scope.ranges(view)))
            .orElse("")
        + scope.describe(view);
  }
}
