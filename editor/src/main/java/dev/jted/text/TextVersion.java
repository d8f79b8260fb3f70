package dev.jted.text;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A version of a text, from which ranges can be mapped to the current one. A version points only
 * forward, so the changes since are kept for as long as someone holds it, and no longer.
 */
public final class TextVersion {
  /** The changes to the next version, and those that would take them back. */
  record Successor(ChangeSet changes, ChangeSet inverse, TextVersion version) {}

  @Nullable Successor next;

  /** Notes the changes made to the latest version, and returns the new latest. */
  public TextVersion advance(ChangeSet changes, ChangeSet inverse) {
    next = new Successor(changes, inverse, new TextVersion());
    return next.version;
  }

  public boolean isLatest() {
    return next == null;
  }

  /** Follows ranges that lie in this version's text. */
  public <T> TrackedRanges<T> track(List<Tracked<T>> ranges) {
    return new TrackedRanges<>(this, RangeSet.of(ranges));
  }

  /** Where a range of this version's text lies now. The tracking must be one that drops none. */
  public Range map(Range range, Tracking tracking) {
    Tracked<Range> now =
        track(List.of(Tracked.of(range, tracking, range))).now().first().orElseThrow();
    return new Range(now.from(), now.to());
  }
}
