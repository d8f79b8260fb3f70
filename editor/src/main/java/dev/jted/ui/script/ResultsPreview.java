package dev.jted.ui.script;

import dev.jted.diff.DiffLine;
import dev.jted.diff.DiffListing;
import dev.jted.scripting.ScriptException;
import dev.jted.scripting.Transform;
import dev.jted.scripting.table.TableShape;
import dev.jted.task.Interrupts;
import dev.jted.ui.draw.Labels;
import dev.jted.workspace.rewrite.ListedLines.FilePortion;
import dev.jted.workspace.rewrite.RecordScope;
import dev.jted.workspace.rewrite.Rewrite;
import dev.jted.workspace.rewrite.RewriteTarget;
import dev.jted.workspace.rewrite.Tally;
import dev.jted.workspace.rewrite.TransformRun;
import dev.jted.workspace.rewrite.TransformRun.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The preview of the listed lines, file by file, each under its name. */
final class ResultsPreview implements PreviewRun {
  private final ResultsInput input;

  // Written by the worker alone.
  private volatile List<DiffLine> rows = List.of();
  private volatile Tally tally = Tally.NONE;
  private volatile String place = "";
  private volatile @Nullable TransformRun current;
  private volatile int filesDone;
  private volatile int leftOut;
  private volatile boolean isEmptied;

  ResultsPreview(ResultsInput input) {
    this.input = input;
  }

  static String omissions(int leftOut) {
    return leftOut == 0
        ? ""
        : "Left out: " + Labels.count(leftOut, "place") + " whose line has changed or is gone";
  }

  @Override
  public void run(Transform transform) throws ScriptException {
    transform.check();
    int done = 0;
    int missing = 0;
    for (RewriteTarget target : input.targets()) {
      Interrupts.check();
      place = target.name();
      FilePortion portion = input.portionOf(done);
      missing += portion.leftOut();
      leftOut = missing;
      if (portion.subject().isPresent()) {
        run(transform, target.name(), portion.subject().get());
      }
      filesDone = ++done;
    }
  }

  @Override
  public long progress() {
    return ((long) filesDone << Integer.SIZE) + linesDone();
  }

  @Override
  public String place() {
    return place;
  }

  @Override
  public long linesDone() {
    TransformRun run = current;
    return run == null ? 0 : run.linesDone();
  }

  @Override
  public String extent() {
    return "the first " + Labels.count(filesDone, "file");
  }

  @Override
  public Tally tally() {
    return tally;
  }

  @Override
  public List<DiffLine> rows() {
    return rows;
  }

  @Override
  public boolean isEmptiedByUndefined() {
    return isEmptied;
  }

  @Override
  public String omissions() {
    return omissions(leftOut);
  }

  private void run(Transform transform, String name, Subject subject) throws ScriptException {
    int room = 2 * SHOWN_CHANGES - rows.size();
    var run = new TransformRun(subject, Math.max(0, room));
    current = run;
    Rewrite rewrite = run.run(transform);
    current = null;
    tally = tally.plus(rewrite.tally());
    if (run.isEmptiedByUndefined()) {
      isEmptied = true;
    }
    if (!rewrite.changes().isEmpty()) {
      var longer = new ArrayList<>(rows);
      Optional<TableShape> table = RecordScope.tableShape(subject, transform);
      String form = table.map(shape -> TransformTitle.DOT + shape.describe()).orElse("");
      longer.add(DiffLine.unnumbered(DiffLine.Role.FILE, name + form));
      longer.addAll(
          DiffListing.of(subject.text(), rewrite.changes(), 0, room, PreviewRun.markerFor(table)));
      rows = longer;
    }
  }
}
