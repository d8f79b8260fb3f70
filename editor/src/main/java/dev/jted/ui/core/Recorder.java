package dev.jted.ui.core;

import dev.jted.terminal.input.Mouse;
import dev.jted.ui.command.Command;
import dev.jted.workspace.document.View;

/**
 * The hooks through which input is recorded as a macro. Each method is handed the action and runs
 * it, so that an action which fails is not recorded, and one which cannot be is refused.
 */
public interface Recorder {
  Recorder OFF = new Recorder() {};

  default boolean isOn() {
    return false;
  }

  /** Wraps the whole handling of one key or paste. */
  default void input(Runnable handling) {
    handling.run();
  }

  default void mouse(Mouse mouse, Runnable handling) {
    handling.run();
  }

  default void command(Command command, View view, Runnable action) {
    action.run();
  }

  /** Records an action on a view as the call that repeats it. Only a pane's view counts. */
  default void step(ScriptCall call, View view, Runnable action) {
    action.run();
  }

  /** Records the answer to a dialog, if a recorded step opened that dialog. */
  default void answer(ScriptCall call, ScriptableDialog dialog, Runnable action) {
    action.run();
  }

  /** Forgets a step that only moved the selection, which the caller has moved back. */
  default void retract(ScriptCall call) {}
}
