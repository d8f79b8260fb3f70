package dev.jted.workspace.document;

import dev.jted.task.Job;
import dev.jted.text.ChangeSet;
import dev.jted.text.ChangeSet.Bias;
import dev.jted.text.Range;
import java.util.ArrayList;
import java.util.List;

/**
 * Spans of a document that follow its edits, until this is closed. They keep their number and their
 * order, so a caller can hold what each stands for in a list of its own. Text that is inserted at
 * the edge of a span joins it, and a span whose text is deleted becomes empty.
 */
public final class TrackedRanges implements AutoCloseable {
  private final Document document;
  private final Job listening;
  private List<Range> ranges;

  public TrackedRanges(Document document, List<Range> ranges) {
    this.document = document;
    this.ranges = List.copyOf(ranges);
    this.listening = document.onChange(this::follow);
  }

  public boolean isIn(Document other) {
    return document.equals(other);
  }

  /** A snapshot, which any thread may hold. */
  public List<Range> ranges() {
    return ranges;
  }

  @Override
  public void close() {
    listening.cancel();
  }

  private void follow(ChangeSet changes) {
    var moved = new ArrayList<Range>(ranges.size());
    for (Range range : ranges) {
      moved.add(
          new Range(
              document.text().snap(changes.map(range.from(), Bias.BEFORE)),
              document.text().snap(changes.map(range.to(), Bias.AFTER))));
    }
    ranges = List.copyOf(moved);
  }
}
