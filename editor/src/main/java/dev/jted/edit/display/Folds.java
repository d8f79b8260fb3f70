package dev.jted.edit.display;

import dev.jted.edit.Block;
import dev.jted.edit.Indentation;
import dev.jted.text.Change;
import dev.jted.text.ChangeSet;
import dev.jted.text.ChangeSet.Bias;
import dev.jted.text.Range;
import dev.jted.text.RangeSet;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import dev.jted.text.Tracked;
import dev.jted.text.Tracking;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The lines that one view hides. Immutable. Folds may nest or overlap.
 *
 * <p>One rule keeps edits in sight, whoever makes them: a fold is gone as soon as a selection or a
 * change touches its lines, the line ends round them, or what closes its block. Only moving and
 * formatting, which keep the code as it is, leave it folded.
 */
public final class Folds {
  public static final Folds NONE = new Folds(RangeSet.empty());

  /**
   * Hides the offsets after {@code from}, which is the line feed of the line that stays in view, up
   * to and including {@code to}, which is the last hidden line's line feed or the end of the text.
   *
   * @param end after the first character of a line below that closes the block; else {@code to}
   */
  public record Fold(long from, long to, long end) {
    /** Hides all but the first of at least two lines. */
    public static Fold of(Text text, Block lines, boolean isClosedBelow) {
      int below = lines.last() + 1;
      boolean endsText = below >= text.lineCount();
      long to = endsText ? text.length() : text.lineStart(below) - 1;
      long end =
          isClosedBelow && !endsText
              ? Math.min(Indentation.end(text, below) + 1, text.lineEnd(below))
              : to;
      return new Fold(text.lineStart(lines.first() + 1) - 1, to, end);
    }

    public boolean isClosedBelow() {
      return end > to;
    }

    /** The line in view and the hidden ones. */
    public Block lines(Text text) {
      return new Block(text.lineOf(from), text.lineOf(to));
    }
  }

  /**
   * Each range runs from before the line end in view to the end of its fold. Its value is the fold
   * as it was made, which edits can only have shifted.
   */
  private final RangeSet<Fold> ranges;

  private Folds(RangeSet<Fold> ranges) {
    this.ranges = ranges;
  }

  public boolean isEmpty() {
    return ranges.isEmpty();
  }

  public List<Fold> all() {
    return touching(0, Long.MAX_VALUE);
  }

  /** The run of hidden lines that an offset is in. */
  public @Nullable Fold hiding(long offset) {
    if (isEmpty()) {
      return null;
    }
    Fold run = new Fold(offset, offset, offset);
    for (Fold known = null; known == null || run.from < known.from || run.to > known.to; ) {
      known = run;
      run = joinedAt(joinedAt(run, known.from), known.to);
    }
    return run.from < offset ? run : null;
  }

  /** How many lines are hidden straight after one that is in view. */
  public int hiddenAfter(Text text, int line) {
    Fold run = runAfter(text, line);
    return run == null ? 0 : text.lineOf(run.to) - line;
  }

  /** The lines that a line stands for: itself, any that it hides, and one that closes them. */
  public Block blockAt(Text text, int line) {
    int last = line;
    for (Fold run = runAfter(text, last); run != null; run = runAfter(text, last)) {
      last = text.lineOf(run.end);
    }
    return new Block(line, last);
  }

  /** The block that {@link #blockAt} gives, found from any of its lines. */
  public Block blockAround(Text text, int line) {
    Fold above = line == 0 ? null : hiding(text.lineStart(line));
    above = above == null && line > 0 ? hiding(text.lineStart(line) - 1) : above;
    return above != null && text.lineOf(above.end) >= line
        ? blockAround(text, text.lineOf(above.from))
        : blockAt(text, line);
  }

  /** A new fold takes the place of one under the same line. */
  public Folds with(List<Fold> more) {
    var byStart = new HashMap<Long, Tracked<Fold>>();
    for (List<Fold> folds : List.of(all(), more)) {
      for (Fold fold : folds) {
        byStart.put(
            fold.from, new Tracked<>(Math.max(0, fold.from - 1), fold.end, Tracking.BEFORE, fold));
      }
    }
    return new Folds(RangeSet.of(List.copyOf(byStart.values())));
  }

  /** Without the folds under some lines. Those within them stay. */
  public Folds openedAt(Text text, List<Integer> lines) {
    RangeSet<Fold> kept = ranges;
    for (int line : lines) {
      long lineFeed = text.lineStart(line + 1) - 1;
      kept = kept.without(lineFeed, lineFeed, each -> now(each).from == lineFeed);
    }
    return new Folds(kept);
  }

  /** Without the folds that a selection reaches into. */
  public Folds openedBy(Selection selection) {
    RangeSet<Fold> kept = ranges;
    for (Range range : selection.ranges()) {
      if (isTouchedBy(range)) {
        kept = kept.without(range.from(), range.to(), each -> reachesInto(range, now(each)));
      }
    }
    return kept.equals(ranges) ? this : new Folds(kept);
  }

  /** The selection, with each range that reaches into a fold put at the end of the line above. */
  public Selection keptOut(Text text, Selection selection) {
    return selection.transform(
        range -> {
          Fold run = hiding(range.head());
          if (run != null) {
            return Range.at(text.snap(run.from));
          }
          return isTouchedBy(range) ? Range.at(range.head()) : range;
        });
  }

  /** These folds after some changes, without those that the changes touch. */
  public Folds map(ChangeSet changes) {
    return isEmpty()
        ? this
        : new Folds(ranges.map(changes, (each, change) -> opens(change, now(each))));
  }

  /** These folds after their lines have changed places, each by so many lines. */
  public Folds moved(Text before, Text after, IntUnaryOperator shiftOfLine) {
    return relaid(
        after,
        fold -> {
          Block lines = fold.lines(before);
          int shift = shiftOfLine.applyAsInt(lines.first());
          boolean isWhole = shift == shiftOfLine.applyAsInt(lines.last());
          return new Block(lines.first() + shift, isWhole ? lines.last() + shift : -1);
        });
  }

  /** These folds after a formatter's changes, each over the lines that its own have become. */
  public Folds reformatted(ChangeSet changes, Text after) {
    return relaid(
        after,
        fold ->
            new Block(
                after.lineOf(changes.map(fold.from, Bias.BEFORE)),
                after.lineOf(changes.map(fold.to, Bias.BEFORE))));
  }

  /** Puts each fold over other lines, and drops it if those are fewer than two. */
  private Folds relaid(Text text, Function<Fold, Block> linesOf) {
    var kept = new ArrayList<Fold>();
    for (Fold fold : all()) {
      Block lines = linesOf.apply(fold);
      if (lines.size() > 1) {
        kept.add(Fold.of(text, lines, fold.isClosedBelow()));
      }
    }
    return NONE.with(kept);
  }

  private @Nullable Fold runAfter(Text text, int line) {
    return isEmpty() || line + 1 >= text.lineCount() ? null : hiding(text.lineStart(line + 1));
  }

  /** A run together with the folds that it meets at an offset. */
  private Fold joinedAt(Fold run, long offset) {
    Fold joined = run;
    for (Fold fold : touching(offset, offset)) {
      if (fold.from <= offset && offset <= fold.to) {
        joined =
            new Fold(
                Math.min(joined.from, fold.from),
                Math.max(joined.to, fold.to),
                Math.max(joined.end, fold.end));
      }
    }
    return joined;
  }

  private boolean isTouchedBy(Range range) {
    return !isEmpty()
        && touching(range.from(), range.to()).stream().anyMatch(fold -> reachesInto(range, fold));
  }

  private List<Fold> touching(long from, long to) {
    return ranges.touching(from, to).stream().map(Folds::now).toList();
  }

  private static Fold now(Tracked<Fold> range) {
    Fold made = range.value();
    long shift = range.to() - made.end;
    return new Fold(made.from + shift, made.to + shift, range.to());
  }

  private static boolean reachesInto(Range range, Fold fold) {
    return fold.from < range.to() && range.from() <= fold.to;
  }

  private static boolean opens(Change change, Fold fold) {
    // A line break at the end of the line above would part the fold from what it belongs to.
    boolean breaksHeader = change.to() >= fold.from - 1 && change.insert().lineCount() > 1;
    return (change.to() > fold.from || breaksHeader)
        && (change.from() <= fold.to || change.from() < fold.end);
  }
}
