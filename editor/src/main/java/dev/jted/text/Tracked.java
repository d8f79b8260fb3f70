package dev.jted.text;

import org.jspecify.annotations.Nullable;

/** A range of a {@link RangeSet}, with its value. */
public record Tracked<T>(long from, long to, Tracking tracking, T value) {
  public static <T> Tracked<T> of(Range range, Tracking tracking, T value) {
    return new Tracked<>(range.from(), range.to(), tracking, value);
  }

  /** The range with both ends between characters of the text that it lies in. */
  public Range in(Text text) {
    return new Range(text.snap(from), text.snap(to));
  }

  /** This range after some changes; null if they have deleted it. */
  @Nullable Tracked<T> map(ChangeSet changes) {
    long start = changes.map(from, tracking.start);
    long end = Math.max(start, changes.map(to, tracking.end));
    boolean isDeleted = tracking == Tracking.UNTIL_DELETED && from < to && start == end;
    return isDeleted ? null : new Tracked<>(start, end, tracking, value);
  }

  Tracked<T> shifted(long distance) {
    return new Tracked<>(from + distance, to + distance, tracking, value);
  }
}
