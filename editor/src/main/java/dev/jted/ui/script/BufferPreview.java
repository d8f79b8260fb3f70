package dev.jted.ui.script;

import dev.jted.diff.DiffLine;
import dev.jted.diff.DiffListing;
import dev.jted.scripting.ScriptException;
import dev.jted.scripting.Transform;
import dev.jted.scripting.table.TableShape;
import dev.jted.text.ChangeSet;
import dev.jted.workspace.rewrite.RecordScope;
import dev.jted.workspace.rewrite.Tally;
import dev.jted.workspace.rewrite.TransformRun;
import dev.jted.workspace.rewrite.TransformRun.Subject;
import java.util.List;
import java.util.Optional;

/** The preview of a transform on one buffer. */
final class BufferPreview implements PreviewRun {
  record BufferInput(Subject subject) implements PreviewInput {
    @Override
    public PreviewRun newRun() {
      return new BufferPreview(subject);
    }

    @Override
    public Optional<Subject> sample() {
      return Optional.of(subject);
    }
  }

  private final Subject subject;
  private final TransformRun run;
  private List<DiffLine> rows = List.of();
  private int changesInRows;
  private volatile DiffListing.ChangeMarker marker = DiffListing.CHARACTERS;

  private BufferPreview(Subject subject) {
    this.subject = subject;
    this.run = new TransformRun(subject, SHOWN_CHANGES);
  }

  @Override
  public Optional<TableShape> detectTable(Transform transform) throws ScriptException {
    Optional<TableShape> table = RecordScope.tableShape(subject, transform);
    marker = PreviewRun.markerFor(table);
    return table;
  }

  @Override
  public void run(Transform transform) throws ScriptException {
    run.run(transform);
  }

  @Override
  public long progress() {
    return run.linesDone();
  }

  @Override
  public String place() {
    return "buffer";
  }

  @Override
  public long linesDone() {
    return run.linesDone();
  }

  @Override
  public String extent() {
    return "the first " + run.linesDone() + " lines";
  }

  @Override
  public Tally tally() {
    return run.soFar().tally();
  }

  @Override
  public List<DiffLine> rows() {
    ChangeSet changes = run.soFar().changes();
    if (changes.changes().size() != changesInRows) {
      changesInRows = changes.changes().size();
      rows = DiffListing.of(subject.text(), changes, 0, 2 * SHOWN_CHANGES, marker);
    }
    return rows;
  }

  @Override
  public boolean isEmptiedByUndefined() {
    return run.isEmptiedByUndefined();
  }
}
