package dev.jted.ui.structure;

import dev.jted.edit.Block;
import dev.jted.edit.LineMove;
import dev.jted.edit.State;
import dev.jted.edit.cursor.Folds;
import dev.jted.edit.cursor.Folds.Fold;
import dev.jted.edit.structure.Outline;
import dev.jted.text.Text;
import dev.jted.ui.command.Topic;
import dev.jted.ui.core.Ui;
import dev.jted.workspace.document.View;

/** Moving lines. A folded block moves, and is passed, as one line, and stays folded. */
public final class MoveCommands {
  private static final String UP = "Move lines up";
  private static final String DOWN = "Move lines down";

  private MoveCommands() {}

  public static void declare(Ui ui, Topic topic) {
    topic.onText("line.move-up", UP, "Alt+Up", view -> move(ui, view, true));
    topic.onText("line.move-down", DOWN, "Alt+Down", view -> move(ui, view, false));
  }

  private static void move(Ui ui, View view, boolean up) {
    Folds folds = view.folds();
    State state = view.state();
    Text text = state.text();
    LineMove move =
        folds.isEmpty()
            ? LineMove.of(state, up, line -> new Block(line, line))
            : Outlining.ask(
                ui,
                view,
                outline -> LineMove.of(state, up, new FoldedBlocks(text, folds, outline)::around));
    view.apply(move.edit(), up ? UP : DOWN);
    view.fold(folds.moved(text, view.text(), move::shiftOf));
  }

  /** A folded block includes the line that closes it, though that is in view. */
  private record FoldedBlocks(Text text, Folds folds, Outline outline) {
    Block around(int line) {
      int first = line;
      for (int above = headerAbove(first); above >= 0; above = headerAbove(first)) {
        first = above;
      }
      int last = first;
      while (folds.hiddenAfter(text, last) > 0) {
        last = endOf(last);
      }
      return new Block(first, last);
    }

    /** The header of the folded block that hides a line or is closed by it, or else -1. */
    private int headerAbove(int line) {
      Fold run = folds.hiding(text.lineStart(line));
      run = run == null ? folds.hiding(text.lineStart(line) - 1) : run;
      int header = run == null ? -1 : text.lineOf(run.from());
      return header >= 0 && endOf(header) >= line ? header : -1;
    }

    private int endOf(int header) {
      int hidden = header + folds.hiddenAfter(text, header);
      boolean isClosedBelow = outline.at(header).filter(b -> b.last() == hidden + 1).isPresent();
      return isClosedBelow ? hidden + 1 : hidden;
    }
  }
}
