package dev.jted.edit.code;

import dev.jted.text.ChangeSet;
import dev.jted.text.ChangeSet.Bias;
import dev.jted.text.Range;
import dev.jted.text.Selection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The pairs whose closer the editor added and that a cursor is still inside. Each range runs from
 * after an opener to before its closer, and they are in the order of their closers. Immutable.
 */
public final class AddedPairs {
  public static final AddedPairs NONE = new AddedPairs(List.of());

  private final List<Range> insides;

  private AddedPairs(List<Range> insides) {
    this.insides = insides;
  }

  /** Forgets a pair whose closer is changed, which then is the user's. */
  public AddedPairs map(ChangeSet changes) {
    var kept = new ArrayList<Range>();
    for (Range inside : insides) {
      long closer = changes.map(inside.to(), Bias.AFTER);
      if (changes.map(inside.to() + 1, Bias.BEFORE) == closer + 1) {
        kept.add(new Range(changes.map(inside.from(), Bias.BEFORE), closer));
      }
    }
    return kept.isEmpty() ? NONE : new AddedPairs(kept);
  }

  /** Forgets the pairs that the cursors have left. */
  public AddedPairs around(Selection selection) {
    var kept = new ArrayList<Range>();
    for (Range inside : insides) {
      int index = selection.firstReaching(inside.from());
      if (index < selection.ranges().size()
          && selection.ranges().get(index).from() <= inside.to()) {
        kept.add(inside);
      }
    }
    return kept.isEmpty() ? NONE : new AddedPairs(kept);
  }

  public AddedPairs with(List<Range> more) {
    var all = new ArrayList<>(insides);
    all.addAll(more);
    all.sort(Comparator.comparingLong(Range::to));
    return new AddedPairs(all);
  }

  boolean hasCloserAt(long offset) {
    return Collections.binarySearch(insides, Range.at(offset), Comparator.comparingLong(Range::to))
        >= 0;
  }
}
