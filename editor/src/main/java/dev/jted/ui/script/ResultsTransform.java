package dev.jted.ui.script;

import dev.jted.scripting.Transform;
import dev.jted.text.ChangeSet;
import dev.jted.ui.core.Ui;
import dev.jted.ui.review.Reviews;
import dev.jted.workspace.Workspace;
import dev.jted.workspace.locations.LocationList;
import dev.jted.workspace.rewrite.ListedLines;
import dev.jted.workspace.rewrite.Rewrite;
import dev.jted.workspace.rewrite.Tally;
import dev.jted.workspace.rewrite.TransformRun;
import java.util.ArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;

/** Runs a transform on the lines in the list of locations, and puts the outcome up for review. */
record ResultsTransform(Ui ui, Reviews reviews) {
  /** The listed lines, once the list is complete. */
  static ListedLines awaitListedLines(Ui ui) {
    Workspace workspace = ui.workspace();
    LocationList list = workspace.requireLocations();
    ui.waiter().await(() -> "Waiting for the list", list.filled());
    // A buffer that is still loading is no stand-in for its file yet.
    workspace.buffers().stream()
        .filter(buffer -> !buffer.load().isDeferred())
        .forEach(ui::awaitLoaded);
    return new ListedLines(workspace, list);
  }

  void propose(Transform transform) {
    ListedLines lines = awaitListedLines(ui);
    var leftOut = new AtomicInteger();
    var isEmptied = new AtomicBoolean();
    reviews.inFiles(
        TransformCommands.LABEL,
        lines.targets(),
        (target, contents) -> {
          ListedLines.FilePortion portion = lines.portionOf(target, contents);
          leftOut.addAndGet(portion.leftOut());
          if (portion.subject().isEmpty()) {
            return new Rewrite(ChangeSet.NONE, Tally.NONE);
          }
          var run = new TransformRun(portion.subject().get(), Long.MAX_VALUE);
          Rewrite rewrite = TransformCommands.runOrRefuse(transform, run, target.name());
          isEmptied.compareAndSet(false, run.isEmptiedByUndefined());
          return rewrite;
        });
    var warnings = new ArrayList<String>();
    ui.notices().current().ifPresent(notice -> warnings.add(notice.text()));
    if (leftOut.get() > 0) {
      warnings.add(ResultsPreview.omissions(leftOut.get()) + ".");
    }
    if (isEmptied.get()) {
      warnings.add(ScriptErrors.WOULD_DROP_LISTED);
    }
    if (leftOut.get() > 0 || isEmptied.get()) {
      ui.notices().error(String.join(" ", warnings));
    }
  }
}
