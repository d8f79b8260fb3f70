package dev.jted.edit.code;

import dev.jted.text.ChangeSet;
import dev.jted.text.Range;
import dev.jted.text.RangeSet;
import dev.jted.text.Selection;
import dev.jted.text.Tracked;
import dev.jted.text.Tracking;
import java.util.ArrayList;
import java.util.List;

/** The pairs whose closer the editor added and that a cursor is still inside. Immutable. */
public final class AddedPairs {
  public static final AddedPairs NONE = new AddedPairs(RangeSet.empty());

  /** Each runs from after an opener to after its closer. The values mean nothing. */
  private final RangeSet<Boolean> pairs;

  private AddedPairs(RangeSet<Boolean> pairs) {
    this.pairs = pairs;
  }

  /** Forgets a pair whose closer is changed, which then is the user's. */
  public AddedPairs map(ChangeSet changes) {
    return new AddedPairs(
        pairs.map(
            changes, (pair, change) -> change.from() < pair.to() && pair.to() <= change.to()));
  }

  /** Forgets the pairs that the cursors have left. */
  public AddedPairs around(Selection selection) {
    return new AddedPairs(
        pairs.without(
            0,
            Long.MAX_VALUE,
            pair -> {
              int index = selection.firstReaching(pair.from());
              return index == selection.ranges().size()
                  || selection.ranges().get(index).from() >= pair.to();
            }));
  }

  /** Adds pairs, each given by the text between its opener and its closer. */
  public AddedPairs with(List<Range> insides) {
    var all = new ArrayList<>(pairs.all());
    insides.forEach(
        inside -> all.add(new Tracked<>(inside.from(), inside.to() + 1, Tracking.BEFORE, true)));
    return new AddedPairs(RangeSet.of(all));
  }

  boolean hasCloserAt(long offset) {
    return pairs.touching(offset, offset).stream().anyMatch(pair -> pair.to() == offset + 1);
  }
}
