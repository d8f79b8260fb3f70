package dev.jted.ui.macro;

import dev.jted.edit.Completion;
import dev.jted.edit.Edit;
import dev.jted.edit.State;
import dev.jted.failure.Refusal;
import dev.jted.terminal.input.Mouse;
import dev.jted.ui.command.Command;
import dev.jted.ui.core.Component;
import dev.jted.ui.core.Recorder;
import dev.jted.ui.core.ScriptCall;
import dev.jted.ui.core.ScriptableDialog;
import dev.jted.ui.core.Slot;
import dev.jted.ui.core.Ui;
import dev.jted.workspace.document.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Records the steps of a macro.
 *
 * <p>After each input the pane must be as the recorded steps left it. Otherwise something changed
 * it that a replay would miss, and the recording ends there. So no feature has to know of macros
 * for them to be safe.
 */
final class MacroRecorder implements Recorder {
  /** Commands that are not recorded: they report their own steps, or lead to a recorded one. */
  private static final Set<String> PASSED_OVER =
      Set.of("palette.open", "edit.complete", "find.open", "find.next", "find.previous");

  /** Commands that cannot be recorded, since a replay is one undo step with no history. */
  private static final Set<String> REFUSED = Set.of("edit.redo", "edit.history", "project.undo");

  /** Commands that undo cannot take back, since it does not restore the clipboard. */
  private static final Set<String> COPYING = Set.of("edit.copy", "edit.cut");

  private record PaneState(View view, State state, int revision) {
    boolean isLike(PaneState other) {
      return view.equals(other.view)
          && revision == other.revision
          && state.selection().equals(other.state.selection());
    }
  }

  private record RecordedStep(ScriptCall call, PaneState before, boolean isUndoable) {}

  /** A dialog that is still to be answered, and the first of the steps that led to it. */
  private record OpenDialog(Component dialog, int firstStep) {}

  private final Ui ui;
  private final Runnable onLostTrack;
  private final List<RecordedStep> steps = new ArrayList<>();
  private @Nullable OpenDialog asking;

  /** The pane's state after the recorded steps. */
  private PaneState expected;

  private boolean isInStep;

  MacroRecorder(Ui ui, Runnable onLostTrack) {
    this.ui = ui;
    this.onLostTrack = onLostTrack;
    this.expected = stateOf(ui.view());
    // Typing must not join an undo step from before the recording.
    ui.workspace().buffers().forEach(buffer -> buffer.document().history().seal());
  }

  List<ScriptCall> calls() {
    return steps.stream()
        .limit(asking == null ? steps.size() : asking.firstStep)
        .map(RecordedStep::call)
        .toList();
  }

  @Override
  public boolean isOn() {
    return ui.recorder().equals(this);
  }

  @Override
  public void input(Runnable handling) {
    Component before = ui.stack().focused();
    try {
      handling.run();
    } finally {
      catchUp();
    }
    Component after = ui.stack().focused();
    if (isOn() && !after.equals(before) && !isRecorded(after)) {
      ui.notices().error("A macro does not record what you do here.");
    }
  }

  @Override
  public void mouse(Mouse mouse, Runnable handling) {
    boolean isButton =
        switch (mouse.action()) {
          case PRESS, MIDDLE_PRESS, DRAG, RELEASE -> true;
          default -> false;
        };
    boolean isOnDialog =
        ui.stack().top().filter(top -> top.covers(mouse.x(), mouse.y())).isPresent();
    if (!isButton || isOnDialog) {
      input(handling);
    } else if (mouse.action() != Mouse.Action.RELEASE) {
      throw new Refusal("A macro cannot record the mouse. Use the keys, or stop recording first.");
    }
  }

  @Override
  public void command(Command command, View view, Runnable action) {
    String name = command.name();
    if (isInStep || !isForPane(command, view)) {
      action.run();
    } else if (REFUSED.contains(name)) {
      throw new Refusal("A macro cannot record \"" + command.title() + "\".");
    } else if (name.equals("edit.undo")) {
      undo(view, action);
    } else {
      catchUp();
      boolean isUndoable = command.isOnText() && !COPYING.contains(name);
      add(ScriptCall.of("run", name), isUndoable, action);
    }
  }

  @Override
  public void step(ScriptCall call, View view, Runnable action) {
    if (isInStep || !view.equals(ui.view())) {
      action.run();
    } else {
      catchUp();
      add(call, true, action);
    }
  }

  @Override
  public void answer(ScriptCall call, ScriptableDialog dialog, Runnable action) {
    if (!isInStep && asking != null && asking.dialog.equals(dialog)) {
      add(call, false, action);
    } else {
      action.run();
    }
  }

  @Override
  public void retract(ScriptCall call) {
    if (!isInStep && asking == null) {
      int index = steps.stream().map(RecordedStep::call).toList().lastIndexOf(call);
      if (index >= 0) {
        steps.remove(index);
      }
      expected = now();
    }
  }

  private boolean isForPane(Command command, View view) {
    if (command.isOnText()) {
      return view.equals(ui.view());
    }
    return command.context().equals(Command.EVERYWHERE)
        && isRecorded(ui.stack().focused())
        && !PASSED_OVER.contains(command.name())
        && !command.name().startsWith("macro.");
  }

  private static boolean isRecorded(Component component) {
    return component.slot() == Slot.CENTRE
        || component instanceof ScriptableDialog
        || component.reportsSteps();
  }

  private void add(ScriptCall call, boolean isUndoable, Runnable action) {
    PaneState before = now();
    Component hadFocus = ui.stack().focused();
    isInStep = true;
    try {
      action.run();
    } finally {
      isInStep = false;
    }
    int firstStep = asking == null ? steps.size() : asking.firstStep;
    steps.add(new RecordedStep(call, before, isUndoable));
    expected = now();
    Component focused = ui.stack().focused();
    boolean hasMovedFocus = !focused.equals(hadFocus);
    boolean wasAnswer = asking != null;
    asking = null;
    if (hasMovedFocus && focused instanceof ScriptableDialog) {
      asking = new OpenDialog(focused, firstStep);
    } else if (hasMovedFocus && before.isLike(now()) && !(wasAnswer && isRecorded(focused))) {
      // A replay stays in the pane, so a step that only leads to or from a panel is of no use.
      dropFrom(firstStep);
    }
  }

  /** Takes the steps that are undone out of the recording. */
  private void undo(View view, Runnable action) {
    catchUp();
    int target = view.document().history().undoTarget();
    for (int i = steps.size() - 1; i >= 0; i--) {
      RecordedStep step = steps.get(i);
      if (!step.isUndoable || !step.before.view.equals(view)) {
        throw new Refusal("A macro cannot record an undo past a copy, a cut or such a command.");
      }
      if (step.before.revision == target && target != now().revision) {
        action.run();
        dropFrom(i);
        expected = now();
        return;
      }
    }
    throw new Refusal("A macro cannot undo what was done before its recording began.");
  }

  /** Records any completion since the last step. Any other change ends the recording. */
  private void catchUp() {
    if (asking != null && !ui.stack().isOpen(asking.dialog)) {
      dropFrom(asking.firstStep);
      asking = null;
    }
    PaneState before = expected;
    PaneState now = now();
    if (!isOn() || before.isLike(now)) {
      return;
    }
    expected = now;
    String word = Completion.prefix(now.state);
    if (asking == null && isCompletion(before, word, now)) {
      steps.add(new RecordedStep(ScriptCall.of("complete", word), before, true));
    } else {
      onLostTrack.run();
    }
  }

  /** Whether a change is a word completion, judged by its result and not by its source. */
  private static boolean isCompletion(PaneState before, String word, PaneState after) {
    if (word.isEmpty() || !before.view.equals(after.view)) {
      return false;
    }
    Edit edit = Completion.accept(before.state, word);
    return edit.selection().equals(after.state.selection())
        && edit.changes().apply(before.state.text()).equals(after.state.text());
  }

  private void dropFrom(int firstStep) {
    expected = steps.get(firstStep).before;
    steps.subList(firstStep, steps.size()).clear();
  }

  private PaneState now() {
    return stateOf(ui.view());
  }

  private static PaneState stateOf(View view) {
    return new PaneState(view, view.state(), view.document().history().current());
  }
}
