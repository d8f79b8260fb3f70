package dev.jted.text;

import java.util.ArrayList;
import java.util.List;

/**
 * Changes made at once. They are in order, do not overlap, and all count offsets in the text as it
 * was before any of them.
 */
public final class ChangeSet {
  public static final ChangeSet NONE = of(List.of());

  /** Which side of newly inserted text a position ends up on. */
  public enum Bias {
    BEFORE,
    AFTER
  }

  private final List<Change> changes;

  /** For each change, and for the end, the growth of the text before it. */
  private final long[] shifts;

  private ChangeSet(List<Change> changes) {
    this.changes = changes;
    this.shifts = new long[changes.size() + 1];
    long reached = 0;
    for (int i = 0; i < changes.size(); i++) {
      Change change = changes.get(i);
      if (change.from() < reached) {
        throw new IllegalArgumentException("Changes overlap at " + change.from());
      }
      reached = change.to();
      shifts[i + 1] = shifts[i] + change.growth();
    }
  }

  public static ChangeSet of(Change change) {
    return of(List.of(change));
  }

  public static ChangeSet of(List<Change> changes) {
    var kept = new ArrayList<Change>(changes.size());
    for (Change change : changes) {
      if (!change.isEmpty()) {
        kept.add(change);
      }
    }
    return new ChangeSet(List.copyOf(kept));
  }

  public List<Change> changes() {
    return changes;
  }

  public boolean isEmpty() {
    return changes.isEmpty();
  }

  /** Where the first change starts. There must be one. */
  public long from() {
    return changes.getFirst().from();
  }

  /** Where the last change ends, in the old text. There must be one. */
  public long to() {
    return changes.getLast().to();
  }

  /** How many bytes longer the text gets. */
  public long growth() {
    return shifts[changes.size()];
  }

  public Text apply(Text text) {
    if (isEmpty()) {
      return text;
    }
    var out = new TextBuilder();
    long kept = 0;
    for (Change change : changes) {
      out.append(text, kept, change.from()).append(change.insert());
      kept = change.to();
    }
    return out.append(text, kept, text.length()).build();
  }

  /** These changes and then others, which count in the text that these lead to, as one set. */
  public ChangeSet then(ChangeSet next) {
    return ChangeMerger.merge(List.of(this, next));
  }

  /** The changes that lead from {@code apply(before)} back to {@code before}. */
  public ChangeSet invert(Text before) {
    var inverse = new ArrayList<Change>(changes.size());
    for (int i = 0; i < changes.size(); i++) {
      Change change = changes.get(i);
      long from = change.from() + shifts[i];
      Text removed = before.slice(change.from(), change.to());
      inverse.add(new Change(from, from + change.insert().length(), removed));
    }
    return of(inverse);
  }

  /**
   * Where a position of the old text lies in the new one. The ends of a replaced span stay its
   * ends; the bias decides for a position inside one, or at an insertion.
   */
  public long map(long position, Bias bias) {
    int index = firstEndingAtOrAfter(position);
    for (; index < changes.size(); index++) {
      Change change = changes.get(index);
      boolean atStart = change.from() == position;
      if (change.from() > position
          || (atStart && (bias == Bias.BEFORE || change.to() > position))) {
        break;
      }
      if (change.to() > position) {
        return bias == Bias.BEFORE
            ? change.from() + shifts[index]
            : change.to() + shifts[index + 1];
      }
    }
    return position + shifts[index];
  }

  /** The changes that overlap a span of the old text, or touch its ends. */
  public List<Change> touching(long from, long to) {
    int first = firstEndingAtOrAfter(from);
    int end = firstEndingAtOrAfter(to);
    while (end < changes.size() && changes.get(end).from() <= to) {
      end++;
    }
    return changes.subList(first, end);
  }

  private int firstEndingAtOrAfter(long position) {
    int low = 0;
    int high = changes.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (changes.get(middle).to() < position) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  @Override
  public boolean equals(Object object) {
    return object instanceof ChangeSet other && changes.equals(other.changes);
  }

  @Override
  public int hashCode() {
    return changes.hashCode();
  }

  @Override
  public String toString() {
    return changes.toString();
  }
}
