package dev.jted.text;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@link RangeSet} that follows the edits of a text. It catches up when it is read, so it costs a
 * key nothing and needs no closing. An edit that takes back the last one, as undo does, restores
 * the ranges exactly, even those whose text was deleted.
 */
public final class TrackedRanges<T> {
  /** An edit's inverse, and the ranges before the edit if mapping back would not restore them. */
  private record UndoPoint<T>(ChangeSet inverse, @Nullable RangeSet<T> before) {}

  /** For each edit since the first that damaged a range, the latest last. */
  private final List<UndoPoint<T>> undoPoints = new ArrayList<>();

  private TextVersion version;
  private RangeSet<T> ranges;

  TrackedRanges(TextVersion version, RangeSet<T> ranges) {
    this.version = version;
    this.ranges = ranges;
  }

  public RangeSet<T> now() {
    return at(null);
  }

  /** The ranges in a later version. A worker may ask this while the owner goes on editing. */
  public RangeSet<T> at(@Nullable TextVersion wanted) {
    while (!version.equals(wanted) && version.next != null) {
      follow(version.next);
      version = version.next.version();
    }
    return ranges;
  }

  private void follow(TextVersion.Successor edit) {
    ChangeSet changes = edit.changes();
    if (!undoPoints.isEmpty() && undoPoints.getLast().inverse.equals(changes)) {
      RangeSet<T> before = undoPoints.removeLast().before;
      ranges = before != null ? before : ranges.map(changes);
      return;
    }
    boolean damages = false;
    for (Change change : changes.changes()) {
      damages |=
          change.from() < change.to() && !ranges.touching(change.from(), change.to()).isEmpty();
    }
    if (damages || !undoPoints.isEmpty()) {
      undoPoints.add(new UndoPoint<>(edit.inverse(), damages ? ranges : null));
    }
    ranges = ranges.map(changes);
  }
}
