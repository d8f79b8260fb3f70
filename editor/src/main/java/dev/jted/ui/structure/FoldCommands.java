package dev.jted.ui.structure;

import dev.jted.edit.State;
import dev.jted.edit.display.Folds;
import dev.jted.edit.display.Folds.Fold;
import dev.jted.edit.structure.Outline;
import dev.jted.failure.Refusal;
import dev.jted.text.Range;
import dev.jted.text.Text;
import dev.jted.ui.PaneGrid;
import dev.jted.ui.command.Topic;
import dev.jted.ui.core.Ui;
import dev.jted.workspace.document.View;
import java.util.ArrayList;
import java.util.List;

/** The commands that fold and unfold blocks. */
public record FoldCommands(Ui ui) {
  public static void install(Ui ui, PaneGrid grid) {
    var commands = new FoldCommands(ui);
    Topic topic = ui.commands().topic("Folding");
    topic.onWholeText("fold.close", "Fold the block", "Alt+-", commands::fold);
    topic.onText("fold.open", "Unfold the block", "Alt+=", FoldCommands::unfold);
    topic.onWholeText("fold.close-all", "Fold all blocks", "Alt+0", commands::foldAll);
    topic.onText("fold.open-all", "Unfold all blocks", "Alt++", view -> refold(view, Folds.NONE));
    grid.onFoldClick(commands::toggle);
  }

  private void fold(View view) {
    State state = view.state();
    Folds folds = view.folds();
    List<Fold> more = OutlineQuery.ask(ui, view, outline -> atCursors(outline, state, folds));
    if (more.isEmpty()) {
      throw new Refusal("There is no block here to fold.");
    }
    refold(view, folds.with(more));
  }

  /** The folds for the cursors. On a line that is already folded, it takes the enclosing block. */
  private static List<Fold> atCursors(Outline outline, State state, Folds folded) {
    Text text = state.text();
    List<Range> cursors = state.selection().ranges();
    var folds = new ArrayList<Fold>();
    for (Range cursor : cursors) {
      int line = text.lineOf(cursor.from());
      outline
          .around(
              line,
              Math.max(0, line - Outline.REACH / cursors.size()),
              block -> folded.hiddenAfter(text, block.header()) == 0)
          .ifPresent(block -> folds.add(block.fold(text)));
    }
    return folds;
  }

  /** Unfolds at each cursor, which may be on a block's first or closing line. */
  private static void unfold(View view) {
    Text text = view.text();
    var lines = new ArrayList<Integer>();
    for (Range cursor : view.selection().ranges()) {
      int line = text.lineOf(cursor.head());
      Fold above = view.folds().hiding(text.lineStart(line) - 1);
      if (view.folds().hiddenAfter(text, line) > 0) {
        lines.add(line);
      } else if (above != null) {
        lines.add(text.lineOf(above.from()));
      }
    }
    if (lines.isEmpty()) {
      throw new Refusal("Nothing is folded here.");
    }
    refold(view, view.folds().openedAt(text, lines));
  }

  private void toggle(View view, int line) {
    if (view.folds().hiddenAfter(view.text(), line) > 0) {
      view.fold(view.folds().openedAt(view.text(), List.of(line)));
      return;
    }
    ui.awaitLoaded(ui.buffer());
    OutlineQuery.ask(ui, view, outline -> outline.at(line))
        .ifPresent(block -> view.fold(view.folds().with(List.of(block.fold(view.text())))));
  }

  private void foldAll(View view) {
    Text text = view.text();
    if (text.lineCount() > Outline.REACH) {
      throw new Refusal(
          "Cannot fold all of more than " + Outline.REACH + " lines. Fold one block at a time.");
    }

    List<Fold> folds = OutlineQuery.askOnWorker(ui, view, outline -> allFolds(outline, text));
    if (folds.isEmpty()) {
      throw new Refusal("There is no block to fold.");
    }
    refold(view, Folds.NONE.with(folds));
  }

  private static List<Fold> allFolds(Outline outline, Text text) {
    var folds = new ArrayList<Fold>();
    for (int line = 0; line < text.lineCount(); line++) {
      outline.at(line).ifPresent(block -> folds.add(block.fold(text)));
    }
    return folds;
  }

  private static void refold(View view, Folds folds) {
    view.fold(folds);
    view.jump(view.selection());
  }
}
