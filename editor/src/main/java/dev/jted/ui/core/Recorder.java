package dev.jted.ui.core;

import dev.jted.terminal.input.Mouse;
import dev.jted.ui.command.Command;
import dev.jted.workspace.document.View;

/**
 * Watches what the user does while a macro is recorded. Each method is handed the action and runs
 * it, so that one which fails is not recorded, and one which cannot be is refused.
 */
public interface Recorder {
  Recorder OFF = new Recorder() {};

  default boolean isOn() {
    return false;
  }

  /** All that one key or paste does. */
  default void input(Runnable handling) {
    handling.run();
  }

  default void mouse(Mouse mouse, Runnable handling) {
    handling.run();
  }

  default void command(Command command, View view, Runnable action) {
    action.run();
  }

  /** An action on a view, and the call that repeats it. Only a pane's view counts. */
  default void step(ScriptCall call, View view, Runnable action) {
    action.run();
  }

  /** The same for an answer, which counts if a recorded step brought up its dialog. */
  default void answer(ScriptCall call, ScriptableDialog dialog, Runnable action) {
    action.run();
  }

  /** Forgets a step that only moved the selection, which the caller has moved back. */
  default void retract(ScriptCall call) {}
}
