package dev.jted.edit.cursor;

import dev.jted.edit.Block;
import dev.jted.edit.State;
import dev.jted.edit.Words;
import dev.jted.edit.display.Rows;
import dev.jted.text.Range;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import java.util.ArrayList;
import java.util.Optional;

/** Makes selections: of lines, of words, and of many places at once. */
public final class Cursors {
  /** Finds the first occurrence of some text at or after an offset. */
  @FunctionalInterface
  public interface Occurrences {
    Optional<Range> from(long offset);
  }

  private Cursors() {}

  public static Selection all(State state) {
    return Selection.of(new Range(0, state.text().length()));
  }

  public static Selection words(State state) {
    return state
        .selection()
        .transform(range -> range.isEmpty() ? Words.around(state.text(), range.head()) : range);
  }

  /** Selects whole lines; again, one line more. */
  public static Selection lines(State state) {
    Text text = state.text();
    return state
        .selection()
        .transform(
            range ->
                new Range(
                    state.lineStartAt(range.from()),
                    text.lineStart(state.foldEnd().applyAsInt(text.lineOf(range.to())) + 1)));
  }

  /** Puts a cursor at the end of each selected line. */
  public static Selection perLine(State state) {
    Text text = state.text();
    var cursors = new ArrayList<Range>();
    for (Range range : state.selection().ranges()) {
      Block block = Block.of(text, range);
      for (int line = block.first(); line <= block.last(); line++) {
        cursors.add(Range.at(Math.min(range.to(), text.lineEnd(line))));
      }
    }
    return Selection.of(cursors, cursors.size() - 1);
  }

  /** Keeps only the primary range; if it is the only one, only its cursor. */
  public static Selection collapse(State state) {
    Selection selection = state.selection();
    return selection.ranges().size() > 1
        ? Selection.of(selection.primary())
        : Selection.at(selection.head());
  }

  /** Adds a cursor one row above the first, or below the last. */
  public static Selection addVertically(State state, Rows.Shape shape, int step) {
    Selection selection = state.selection();
    Range edge = step < 0 ? selection.ranges().getFirst() : selection.ranges().getLast();
    Range added = Motion.byRows(shape, step).from(state.text(), edge);
    var rows = new Rows(state.text(), shape);
    return rows.at(added.head()).equals(rows.at(edge.head())) ? selection : selection.with(added);
  }

  /** Adds the next occurrence that is not yet selected, going round the end of the text. */
  public static Selection addNext(Selection selection, Occurrences occurrences) {
    long from = selection.primary().to();
    for (int tries = 0; tries <= selection.ranges().size(); tries++) {
      Optional<Range> found = occurrences.from(from).or(() -> occurrences.from(0));
      if (found.isEmpty()) {
        break;
      }
      Range next = found.get();
      int index = selection.firstReaching(next.from() + 1);
      if (index == selection.ranges().size() || selection.ranges().get(index).from() >= next.to()) {
        return selection.with(next);
      }
      from = next.to();
    }
    return selection;
  }

  /** Whether a range is exactly one word, in which case its occurrences are whole words too. */
  public static boolean isWord(Text text, Range range) {
    Range word = Words.around(text, range.from());
    return Words.isWordAt(text, range.from())
        && word.from() == range.from()
        && word.to() == range.to();
  }
}
