package dev.jted.ui.editing;

import dev.jted.task.LatestResult;
import dev.jted.text.History;
import dev.jted.text.Text;
import dev.jted.ui.command.Topic;
import dev.jted.ui.core.Ui;
import dev.jted.ui.dialog.DiffPane;
import dev.jted.ui.dialog.Picker;
import dev.jted.ui.draw.Labels;
import dev.jted.workspace.document.View;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;

/** The commands for undo, redo and the undo history picker. */
public record UndoCommands(Ui ui) {
  public static void install(Ui ui) {
    var undo = new UndoCommands(ui);
    Topic topic = ui.commands().topic("Undo");
    topic.onText(
        "edit.undo",
        "Undo",
        "Ctrl+Z",
        view -> undo.step(view, view.document().history().undoTarget(), "Nothing to undo."));
    topic.onText(
        "edit.redo",
        "Redo",
        "Ctrl+Y Ctrl+Shift+Z",
        view -> undo.step(view, view.document().history().redoTarget(), "Nothing to redo."));
    topic.onDocument("edit.history", "Undo history", "Ctrl+U", undo::pickState);
  }

  private void step(View view, int target, String otherwise) {
    if (target == view.document().history().current()) {
      ui.notices().info(otherwise);
    } else {
      view.travel(target);
    }
  }

  private void pickState() {
    View view = ui.view();
    History history = view.document().history();
    List<History.Revision> revisions = history.revisions();
    var items = new ArrayList<Picker.Item<Integer>>();
    for (int state = revisions.size() - 1; state >= 0; state--) {
      History.Revision revision = revisions.get(state);
      String note =
          state == history.current() ? "current" : state == 0 ? "" : Labels.ago(revision.time());
      items.add(
          new Picker.Item<>(
              state,
              new Picker.Prefix(state + "  ", new BitSet()),
              revision.label() + excerpt(revision),
              new BitSet(),
              note));
    }
    var differences = new LatestResult<Integer, DiffPane>(ui.tasks());
    Picker.open(ui, "Undo history", items, view::travel)
        .previewing(
            (canvas, state) ->
                differences
                    .get(
                        state,
                        () -> {
                          Text now = view.text();
                          History.Route route = history.routeTo(state);
                          return () -> DiffPane.between(now, route.apply(now));
                        })
                    .ifPresent(pane -> pane.draw(canvas, ui.theme(), "The text as it is now.")))
        .onClose(differences::cancel);
  }

  /** The start of what a revision wrote. */
  private static String excerpt(History.Revision revision) {
    var written = new StringBuilder();
    for (Iterator<History.Step> steps = revision.steps().iterator();
        steps.hasNext() && written.length() < 40; ) {
      Text insert = steps.next().forward().changes().getFirst().insert();
      written.append(insert.string(0, insert.snap(40)));
    }
    return written.toString().isBlank()
        ? ""
        : "  " + written.toString().strip().lines().findFirst().orElse("");
  }
}
