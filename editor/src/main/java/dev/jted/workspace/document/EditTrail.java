package dev.jted.workspace.document;

import dev.jted.task.Job;
import dev.jted.text.Change;
import dev.jted.text.ChangeSet;
import java.util.ArrayList;
import java.util.List;

/** The edits of a document from some moment on, by which to carry offsets from then to now. */
public final class EditTrail implements AutoCloseable {
  private final List<ChangeSet> edits = new ArrayList<>();
  private final Job listening;

  public EditTrail(Document document) {
    listening = document.onChange(edits::add);
  }

  public boolean isEmpty() {
    return edits.isEmpty();
  }

  public long map(long offset, ChangeSet.Bias bias) {
    long moved = offset;
    for (ChangeSet changes : edits) {
      moved = changes.map(moved, bias);
    }
    return moved;
  }

  /** Text that has been inserted at the edges of the change stays outside it. */
  public Change map(Change change) {
    long to = map(change.to(), ChangeSet.Bias.BEFORE);
    return new Change(Math.min(to, map(change.from(), ChangeSet.Bias.AFTER)), to, change.insert());
  }

  /** Stops noting edits. Those so far can still be used. */
  @Override
  public void close() {
    listening.cancel();
  }
}
