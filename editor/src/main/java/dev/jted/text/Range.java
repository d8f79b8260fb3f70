package dev.jted.text;

import dev.jted.text.ChangeSet.Bias;

/**
 * A selected span. The head moves and the anchor stays; they are equal for a bare cursor.
 *
 * @param goal the screen column that moving up and down aims for, or {@link #NO_GOAL}
 */
public record Range(long anchor, long head, long goal) {
  public static final long NO_GOAL = -1;

  public Range(long anchor, long head) {
    this(anchor, head, NO_GOAL);
  }

  public static Range at(long offset) {
    return new Range(offset, offset);
  }

  public long from() {
    return Math.min(anchor, head);
  }

  public long to() {
    return Math.max(anchor, head);
  }

  public boolean isEmpty() {
    return anchor == head;
  }

  /** Another span, facing the way this one does. */
  public Range spanning(long from, long to) {
    return head < anchor ? new Range(to, from) : new Range(from, to);
  }

  /** This range after a change. Text inserted at its edges stays outside it. */
  public Range map(ChangeSet changes) {
    long to = changes.map(to(), Bias.BEFORE);
    return spanning(Math.min(to, changes.map(from(), Bias.AFTER)), to);
  }
}
