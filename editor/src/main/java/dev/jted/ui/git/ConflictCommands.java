package dev.jted.ui.git;

import dev.jted.edit.State;
import dev.jted.edit.conflict.Resolution;
import dev.jted.ui.PaneGrid;
import dev.jted.ui.command.Topic;
import dev.jted.ui.core.Ui;
import dev.jted.workspace.document.View;

/** Colours the conflicts of a merge, and resolves them. */
public final class ConflictCommands {
  private ConflictCommands() {}

  public static void install(Ui ui, PaneGrid grid) {
    Topic topic = ui.commands().topic("Conflicts");
    topic.onDocument(
        "conflict.take-ours", "Conflict: take ours", "", () -> take(ui, Resolution.OURS));
    topic.onDocument(
        "conflict.take-theirs", "Conflict: take theirs", "", () -> take(ui, Resolution.THEIRS));
    topic.onDocument(
        "conflict.take-both", "Conflict: take both", "", () -> take(ui, Resolution.BOTH));
    // Tasks run once the first frame is drawn.
    ui.tasks().execute(() -> grid.decorate(new ConflictMarks(ui.tasks())));
  }

  private static void take(Ui ui, Resolution resolution) {
    View view = ui.view();
    State state = view.state();
    view.apply(
        ui.waiter().run("Looking for conflicts", () -> resolution.apply(state)),
        "Resolve conflict");
  }
}
