package dev.jted.edit;

import dev.jted.text.Change;
import dev.jted.text.ChangeSet;
import dev.jted.text.ChangeSet.Bias;
import dev.jted.text.Range;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;

/** Changes to a text, and the selection to have after them. */
public record Edit(ChangeSet changes, Selection selection) {
  /** What happens at one cursor. The new anchor and head count from the change's start. */
  public record Local(Change change, long anchor, long head) {
    /** Leaves the cursor after the inserted text. */
    public static Local of(Change change) {
      return at(change, change.insert().length());
    }

    public static Local at(Change change, long cursor) {
      return new Local(change, cursor, cursor);
    }

    public static Local replacing(Range range, String string) {
      return of(Change.replace(range.from(), range.to(), string));
    }
  }

  /** Makes changes and lets the selection follow. A cursor goes after text inserted at it. */
  public static Edit following(State state, List<Change> changes) {
    var set = ChangeSet.of(changes);
    return new Edit(
        set,
        state
            .selection()
            .transform(
                r ->
                    r.isEmpty()
                        ? Range.at(set.map(r.head(), Bias.AFTER))
                        : r.spanning(
                            set.map(r.from(), Bias.BEFORE), set.map(r.to(), Bias.BEFORE))));
  }

  /** Replaces each range with the text at its index, leaving the cursors after them. */
  public static Edit replacing(State state, List<Text> texts) {
    Iterator<Text> next = texts.iterator();
    return atEachCursor(
        state, range -> Local.of(new Change(range.from(), range.to(), next.next())));
  }

  /** Lifts an edit at one cursor to all of them, in order. A later change yields what overlaps. */
  public static Edit atEachCursor(State state, Function<Range, Local> function) {
    var changes = new ArrayList<Change>();
    var ranges = new ArrayList<Range>();
    long reached = 0;
    long growth = 0;
    for (Range range : state.selection().ranges()) {
      Local local = function.apply(range);
      Change wanted = local.change();
      long from = Math.max(reached, wanted.from());
      var change = new Change(from, Math.max(from, wanted.to()), wanted.insert());
      changes.add(change);
      ranges.add(new Range(from + growth + local.anchor(), from + growth + local.head()));
      reached = change.to();
      growth += change.growth();
    }
    return new Edit(ChangeSet.of(changes), Selection.of(ranges, state.selection().primaryIndex()));
  }
}
