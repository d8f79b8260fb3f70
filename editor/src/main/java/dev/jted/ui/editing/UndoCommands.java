package dev.jted.ui.editing;

import dev.jted.text.History;
import dev.jted.text.Text;
import dev.jted.ui.Editor;
import dev.jted.ui.command.Topic;
import dev.jted.ui.kit.DiffPane;
import dev.jted.ui.kit.Fetched;
import dev.jted.ui.kit.Labels;
import dev.jted.ui.kit.Picker;
import dev.jted.workspace.View;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;

/** Undo, redo, and the list of every state that a buffer has had. */
public final class UndoCommands {
  private final Editor editor;

  private UndoCommands(Editor editor) {
    this.editor = editor;
  }

  public static void install(Editor editor) {
    var undo = new UndoCommands(editor);
    Topic topic = editor.commands().topic("Undo");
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
    topic.command("edit.history", "Undo history", "Ctrl+U", undo::pickState);
  }

  private void step(View view, int target, String otherwise) {
    if (target == view.document().history().current()) {
      editor.notices().info(otherwise);
    } else {
      view.travel(target);
    }
  }

  private void pickState() {
    View view = editor.workspace().view();
    History history = view.document().history();
    List<History.Revision> revisions = history.revisions();
    var items = new ArrayList<Picker.Item<Integer>>();
    for (int state = revisions.size() - 1; state >= 0; state--) {
      History.Revision revision = revisions.get(state);
      String note =
          state == history.current() ? "current" : state == 0 ? "" : Labels.ago(revision.time());
      items.add(
          new Picker.Item<>(
              state, state + "  ", revision.label() + excerpt(revision), new BitSet(), note));
    }
    var differences = new Fetched<Integer, DiffPane>(editor.workspace().tasks());
    Picker.open(editor.stage(), "Undo history", items, view::travel)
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
                    .ifPresent(
                        pane ->
                            pane.draw(canvas, editor.stage().theme(), "The text as it is now.")))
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
