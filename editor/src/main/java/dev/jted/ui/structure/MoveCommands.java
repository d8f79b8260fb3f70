package dev.jted.ui.structure;

import dev.jted.edit.LineMove;
import dev.jted.edit.State;
import dev.jted.edit.display.Folds;
import dev.jted.text.Text;
import dev.jted.ui.command.Topic;
import dev.jted.workspace.document.View;

/** The commands that move lines. A folded block counts as one line, and stays folded. */
public final class MoveCommands {
  private static final String UP = "Move lines up";
  private static final String DOWN = "Move lines down";

  private MoveCommands() {}

  public static void declare(Topic topic) {
    topic.onText("line.move-up", UP, "Alt+Up", view -> move(view, true));
    topic.onText("line.move-down", DOWN, "Alt+Down", view -> move(view, false));
  }

  private static void move(View view, boolean up) {
    Folds folds = view.folds();
    State state = view.state();
    Text text = state.text();
    LineMove move = LineMove.of(state, up, line -> folds.blockAround(text, line));
    view.apply(move.edit(), up ? UP : DOWN);
    view.fold(folds.moved(text, view.text(), move::shiftOf));
  }
}
