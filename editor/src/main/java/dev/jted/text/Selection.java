package dev.jted.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One or more ranges, in order and apart. The view follows the primary one. */
public final class Selection {
  public static final Selection START = at(0);

  private final List<Range> ranges;
  private final int primaryIndex;

  private Selection(List<Range> ranges, int primaryIndex) {
    this.ranges = ranges;
    this.primaryIndex = primaryIndex;
  }

  public static Selection at(long offset) {
    return of(Range.at(offset));
  }

  public static Selection of(Range range) {
    return new Selection(List.of(range), 0);
  }

  /** Sorts the ranges and merges those that overlap, or that a bare cursor touches. */
  public static Selection of(List<Range> ranges, int primaryIndex) {
    Range primary = ranges.get(primaryIndex);
    if (ranges.size() == 1) {
      return of(primary);
    }
    var sorted = new ArrayList<>(ranges);
    sorted.sort(Comparator.comparingLong(Range::from));
    var merged = new ArrayList<Range>(sorted.size());
    int mergedPrimary = 0;
    for (Range range : sorted) {
      if (merged.isEmpty() || areApart(merged.getLast(), range)) {
        merged.add(range);
      } else {
        Range last = merged.removeLast();
        Range facing = last.isEmpty() ? range : last;
        merged.add(facing.spanning(last.from(), Math.max(last.to(), range.to())));
      }
      if (range.anchor() == primary.anchor() && range.head() == primary.head()) {
        mergedPrimary = merged.size() - 1;
      }
    }
    return new Selection(List.copyOf(merged), mergedPrimary);
  }

  private static boolean areApart(Range first, Range second) {
    return (first.isEmpty() || second.isEmpty())
        ? first.to() < second.from()
        : first.to() <= second.from();
  }

  public List<Range> ranges() {
    return ranges;
  }

  public int primaryIndex() {
    return primaryIndex;
  }

  public Range primary() {
    return ranges.get(primaryIndex);
  }

  /** Where the primary cursor is. */
  public long head() {
    return primary().head();
  }

  /** Whether there are only bare cursors. */
  public boolean isEmpty() {
    for (Range range : ranges) {
      if (!range.isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** The index of the first range that ends at or after an offset; the count if none does. */
  public int firstReaching(long offset) {
    int low = 0;
    int high = ranges.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (ranges.get(middle).to() < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Adds a range, as the primary one. */
  public Selection with(Range range) {
    var more = new ArrayList<>(ranges);
    more.add(range);
    return of(more, ranges.size());
  }

  public Selection transform(UnaryOperator<Range> function) {
    var moved = new ArrayList<Range>(ranges.size());
    for (Range range : ranges) {
      moved.add(function.apply(range));
    }
    return of(moved, primaryIndex);
  }

  public Selection map(ChangeSet changes) {
    return transform(range -> range.map(changes));
  }

  /** This selection with every end inside the text and between characters. */
  public Selection snap(Text text) {
    return transform(r -> new Range(text.snap(r.anchor()), text.snap(r.head()), r.goal()));
  }

  @Override
  public boolean equals(@Nullable Object object) {
    if (!(object instanceof Selection other)
        || primaryIndex != other.primaryIndex
        || ranges.size() != other.ranges.size()) {
      return false;
    }
    for (int i = 0; i < ranges.size(); i++) {
      Range mine = ranges.get(i);
      Range theirs = other.ranges.get(i);
      if (mine.anchor() != theirs.anchor() || mine.head() != theirs.head()) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    return 31 * Long.hashCode(head()) + ranges.size();
  }

  @Override
  public String toString() {
    return ranges.toString();
  }
}
