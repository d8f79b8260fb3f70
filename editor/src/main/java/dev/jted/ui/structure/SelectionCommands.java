package dev.jted.ui.structure;

import dev.jted.edit.Edit;
import dev.jted.edit.LetterCase;
import dev.jted.edit.State;
import dev.jted.edit.structure.Growth;
import dev.jted.text.Range;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import dev.jted.ui.PaneGrid;
import dev.jted.ui.command.Topic;
import dev.jted.ui.core.Ui;
import dev.jted.workspace.document.View;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;

/** The commands that grow and shrink the selection and change its case, and the word marks. */
public final class SelectionCommands {
  private record GrowthStep(View view, Text text, Selection before, Selection after) {}

  private final Ui ui;

  /** The growth steps, latest first. Any other change of the text or selection voids them. */
  private final Deque<GrowthStep> steps = new ArrayDeque<>();

  private SelectionCommands(Ui ui) {
    this.ui = ui;
  }

  public static void install(Ui ui, PaneGrid grid) {
    var commands = new SelectionCommands(ui);
    Topic selecting = ui.commands().topic("Selecting");
    selecting.onWholeText(
        "select.grow",
        "Grow the selection: word, string, brackets, block",
        "Alt+E",
        commands::grow);
    selecting.onText(
        "select.shrink", "Shrink the selection again", "Alt+Shift+E", commands::shrink);
    Topic editing = ui.commands().topic("Editing");
    commands.declareCase(editing, "case.upper", "Change to upper case", LetterCase::upper);
    commands.declareCase(editing, "case.lower", "Change to lower case", LetterCase::lower);
    grid.decorate(new WordMarks(ui.workspace()));
  }

  private void grow(View view) {
    forgetStaleSteps(view);
    Selection before = view.selection();
    view.select(OutlineQuery.ask(ui, view, Growth::grow));
    if (!view.selection().equals(before)) {
      steps.push(new GrowthStep(view, view.text(), before, view.selection()));
    }
  }

  /** Undoes a growth step. A selection that was not grown shrinks to its cursors. */
  private void shrink(View view) {
    forgetStaleSteps(view);
    view.select(
        steps.isEmpty()
            ? view.selection().transform(range -> Range.at(range.head()))
            : steps.pop().before);
  }

  private void forgetStaleSteps(View view) {
    GrowthStep last = steps.peek();
    if (last != null
        && !(last.view.equals(view)
            && last.after.equals(view.selection())
            && last.text.equals(view.text()))) {
      steps.clear();
    }
  }

  private void declareCase(Topic topic, String name, String title, Function<State, Edit> change) {
    topic.onText(
        name,
        title,
        "",
        view -> {
          view.document().requireWritable();
          State state = view.state();
          view.apply(ui.waiter().run("Changing case", () -> change.apply(state)), title);
        });
  }
}
