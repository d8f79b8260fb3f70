package dev.jted.text;

import dev.jted.text.ChangeSet.Bias;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Ranges of a text, each with a value, that can be mapped through changes. They may overlap, and
 * keep the order that their starts had at first. Immutable.
 *
 * <p>The set is a tree in which each subtree carries a shift. Mapping moves a subtree that no
 * change touches in one step, so a key costs about the same for ten ranges and for a million.
 */
public final class RangeSet<T> {
  private static final int FAN_OUT = 16;

  /** A leaf has one range, a branch has parts, and the empty set has neither. */
  private final @Nullable Tracked<T> range;

  private final List<RangeSet<T>> parts;

  /** To be added to every offset within. The bounds include it already. */
  private final long shift;

  private final long from;
  private final long to;

  private RangeSet(
      @Nullable Tracked<T> range, List<RangeSet<T>> parts, long shift, long from, long to) {
    this.range = range;
    this.parts = parts;
    this.shift = shift;
    this.from = from;
    this.to = to;
  }

  public static <T> RangeSet<T> empty() {
    return new RangeSet<>(null, List.of(), 0, 0, -1);
  }

  public static <T> RangeSet<T> of(List<Tracked<T>> ranges) {
    var sorted = new ArrayList<>(ranges);
    sorted.sort((a, b) -> Long.compare(a.from(), b.from()));
    var level = new ArrayList<RangeSet<T>>(sorted.size());
    sorted.forEach(range -> level.add(leaf(range)));
    return tree(level);
  }

  public boolean isEmpty() {
    return to < from;
  }

  public List<Tracked<T>> all() {
    return touching(0, Long.MAX_VALUE);
  }

  public Optional<Tracked<T>> first() {
    return parts.isEmpty()
        ? Optional.ofNullable(range).map(own -> own.shifted(shift))
        : parts.getFirst().first().map(inner -> inner.shifted(shift));
  }

  /** The ranges that overlap a span or touch its ends. */
  public List<Tracked<T>> touching(long start, long end) {
    var found = new ArrayList<Tracked<T>>();
    collect(0, start, end, found);
    return found;
  }

  /** This set without those of the ranges touching a span that pass a test. */
  public RangeSet<T> without(long start, long end, Predicate<Tracked<T>> isDropped) {
    return rebuild(
        0,
        (low, high) -> low <= end && start <= high ? null : Long.valueOf(0),
        own -> isDropped.test(own) ? null : own);
  }

  public RangeSet<T> map(ChangeSet changes) {
    return map(changes, (_, _) -> false);
  }

  /** Maps the set, and drops each range that passes a test with a change that touches it. */
  public RangeSet<T> map(ChangeSet changes, BiPredicate<Tracked<T>, Change> isDroppedBy) {
    return rebuild(
        0,
        (low, high) ->
            changes.touching(low, high).isEmpty()
                ? Long.valueOf(changes.map(low, Bias.BEFORE) - low)
                : null,
        own -> {
          for (Change change : changes.touching(own.from(), own.to())) {
            if (isDroppedBy.test(own, change)) {
              return null;
            }
          }
          return own.map(changes);
        });
  }

  /** Tells how far all ranges within some bounds move together; null if each must be looked at. */
  private interface CommonShift {
    @Nullable Long of(long from, long to);
  }

  /** The result counts its offsets from the start of the text, not from {@code origin}. */
  private RangeSet<T> rebuild(
      long origin, CommonShift common, Function<Tracked<T>, @Nullable Tracked<T>> each) {
    if (isEmpty()) {
      return this;
    }
    Long distance = common.of(origin + from, origin + to);
    if (distance != null) {
      long moved = origin + distance;
      return moved == 0
          ? this
          : new RangeSet<>(range, parts, shift + moved, from + moved, to + moved);
    } else if (range != null) {
      Tracked<T> next = each.apply(range.shifted(origin + shift));
      return next == null ? empty() : leaf(next);
    }
    var kept = new ArrayList<RangeSet<T>>(parts.size());
    for (RangeSet<T> part : parts) {
      RangeSet<T> next = part.rebuild(origin + shift, common, each);
      if (!next.isEmpty()) {
        kept.add(next);
      }
    }
    return tree(kept);
  }

  private void collect(long origin, long start, long end, List<Tracked<T>> found) {
    if (origin + from <= end && start <= origin + to) {
      if (range != null) {
        found.add(range.shifted(origin + shift));
      }
      for (RangeSet<T> part : parts) {
        part.collect(origin + shift, start, end, found);
      }
    }
  }

  private static <T> RangeSet<T> leaf(Tracked<T> range) {
    return new RangeSet<>(range, List.of(), 0, range.from(), range.to());
  }

  private static <T> RangeSet<T> tree(List<RangeSet<T>> level) {
    if (level.size() <= 1) {
      return level.isEmpty() ? empty() : level.getFirst();
    } else if (level.size() > FAN_OUT) {
      var above = new ArrayList<RangeSet<T>>();
      for (int i = 0; i < level.size(); i += FAN_OUT) {
        above.add(tree(List.copyOf(level.subList(i, Math.min(level.size(), i + FAN_OUT)))));
      }
      return tree(above);
    }
    long from = Long.MAX_VALUE;
    long to = 0;
    for (RangeSet<T> part : level) {
      from = Math.min(from, part.from);
      to = Math.max(to, part.to);
    }
    return new RangeSet<>(null, level, 0, from, to);
  }
}
