package dev.jted.edit.cursor;

import dev.jted.edit.Block;
import dev.jted.text.Change;
import dev.jted.text.ChangeSet;
import dev.jted.text.ChangeSet.Bias;
import dev.jted.text.Range;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The lines that one view hides. Immutable.
 *
 * <p>One rule keeps edits in sight, whoever makes them: a fold is gone as soon as a selection or a
 * change touches its lines or the line ends round them.
 */
public final class Folds {
  public static final Folds NONE = new Folds(List.of());

  /**
   * Hides the offsets after {@code from}, which is the line feed of the line that stays in view, up
   * to and including {@code to}, which is the last hidden line's line feed or the end of the text.
   */
  public record Fold(long from, long to) {
    /** Hides all but the first of at least two lines. */
    public static Fold of(Text text, Block lines) {
      boolean endsText = lines.last() == text.lineCount() - 1;
      return new Fold(
          text.lineStart(lines.first() + 1) - 1,
          endsText ? text.length() : text.lineStart(lines.last() + 1) - 1);
    }
  }

  /** In order of their starts. They may nest or overlap. */
  private final List<Fold> all;

  /** What they hide together: in order, and with a line in view between any two. */
  private final List<Fold> runs = new ArrayList<>();

  private Folds(List<Fold> all) {
    this.all = all;
    for (Fold fold : all) {
      if (runs.isEmpty() || fold.from > runs.getLast().to) {
        runs.add(fold);
      } else if (fold.to > runs.getLast().to) {
        runs.add(new Fold(runs.removeLast().from, fold.to));
      }
    }
  }

  public boolean isEmpty() {
    return all.isEmpty();
  }

  /** The run of hidden lines that an offset is in. */
  public @Nullable Fold hiding(long offset) {
    int next = firstEndingAtOrAfter(offset);
    return next < runs.size() && runs.get(next).from < offset ? runs.get(next) : null;
  }

  /** How many lines are hidden straight after one that is in view. */
  public int hiddenAfter(Text text, int line) {
    Fold run = isEmpty() || line + 1 >= text.lineCount() ? null : hiding(text.lineStart(line + 1));
    return run == null ? 0 : text.lineOf(run.to) - line;
  }

  /** A new fold takes the place of one under the same line. */
  public Folds with(List<Fold> more) {
    var sorted = new ArrayList<>(more);
    sorted.addAll(all);
    sorted.sort((a, b) -> Long.compare(a.from, b.from));
    var kept = new ArrayList<Fold>(sorted.size());
    for (Fold fold : sorted) {
      if (kept.isEmpty() || kept.getLast().from < fold.from) {
        kept.add(fold);
      }
    }
    return new Folds(kept);
  }

  /** Without the folds under some lines. Those within them stay. */
  public Folds openedAt(Text text, List<Integer> lines) {
    Set<Long> lineFeeds =
        lines.stream().map(line -> text.lineStart(line + 1) - 1).collect(Collectors.toSet());
    return new Folds(all.stream().filter(fold -> !lineFeeds.contains(fold.from)).toList());
  }

  /** Without the folds that a selection reaches into. */
  public Folds openedBy(Selection selection) {
    if (!isTouchedBy(selection)) {
      return this;
    }
    return new Folds(all.stream().filter(fold -> !touches(selection, fold)).toList());
  }

  /** The selection, with each range that reaches into a fold put at the end of the line above. */
  public Selection keptOut(Text text, Selection selection) {
    return selection.transform(
        range -> {
          Fold run = hiding(range.head());
          if (run != null) {
            return Range.at(text.snap(run.from));
          }
          return isTouchedBy(Selection.of(range)) ? Range.at(range.head()) : range;
        });
  }

  /** These folds after some changes, without those that the changes touch. */
  public Folds map(ChangeSet changes) {
    if (isEmpty()) {
      return this;
    }
    List<Change> list = changes.changes();
    var kept = new ArrayList<Fold>(all.size());
    int first = 0;
    for (Fold fold : all) {
      while (first < list.size() && list.get(first).to() < fold.from - 1) {
        first++;
      }
      boolean isTouched = false;
      for (int i = first; !isTouched && i < list.size() && list.get(i).from() <= fold.to; i++) {
        // A line break at the end of the line above would part the fold from what it belongs to.
        isTouched = list.get(i).to() > fold.from || list.get(i).insert().lineCount() > 1;
      }
      if (!isTouched) {
        kept.add(new Fold(changes.map(fold.from, Bias.AFTER), changes.map(fold.to, Bias.BEFORE)));
      }
    }
    return new Folds(kept);
  }

  /** These folds after their lines have changed places, each by so many lines. */
  public Folds moved(Text before, Text after, IntUnaryOperator shiftOfLine) {
    var kept = new ArrayList<Fold>(all.size());
    for (Fold fold : all) {
      int first = before.lineOf(fold.from);
      int last = before.lineOf(fold.to);
      int shift = shiftOfLine.applyAsInt(first);
      if (shift == shiftOfLine.applyAsInt(last)) {
        kept.add(Fold.of(after, new Block(first + shift, last + shift)));
      }
    }
    return NONE.with(kept);
  }

  private boolean isTouchedBy(Selection selection) {
    if (isEmpty()) {
      return false;
    }
    for (Range range : selection.ranges()) {
      int next = firstEndingAtOrAfter(range.from());
      if (next < runs.size() && runs.get(next).from < range.to()) {
        return true;
      }
    }
    return false;
  }

  private static boolean touches(Selection selection, Fold fold) {
    int index = selection.firstReaching(fold.from + 1);
    return index < selection.ranges().size() && selection.ranges().get(index).from() <= fold.to;
  }

  private int firstEndingAtOrAfter(long offset) {
    int low = 0;
    int high = runs.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (runs.get(middle).to < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
