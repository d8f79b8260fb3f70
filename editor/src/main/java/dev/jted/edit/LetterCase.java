package dev.jted.edit;

import dev.jted.text.Change;
import dev.jted.text.ChangeSet;
import dev.jted.text.Range;
import dev.jted.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;

/** Changes the case of the selection, or of the word at a bare cursor. Invalid bytes stay. */
public final class LetterCase {
  /** The JDK takes quadratic time over a string that grows, as ß does to SS. */
  private static final int PIECE = 4096;

  private LetterCase() {}

  public static Edit upper(State state) {
    return change(state, string -> string.toUpperCase(Locale.ROOT));
  }

  public static Edit lower(State state) {
    return change(state, string -> string.toLowerCase(Locale.ROOT));
  }

  private static Edit change(State state, UnaryOperator<String> convert) {
    Text text = state.text();
    var changes = new ArrayList<Change>();
    boolean keepsLengths = true;
    for (Range range : targets(state)) {
      for (long from = range.from(), to; from < range.to(); from = to) {
        to = pieceEnd(text, from, range.to());
        Change change =
            Change.replace(from, to, convert.apply(text.string(from, to))).trimmed(text);
        keepsLengths &= change.growth() == 0;
        changes.add(change);
      }
    }
    var set = ChangeSet.of(changes);
    return new Edit(set, keepsLengths ? state.selection() : state.selection().map(set));
  }

  private static List<Range> targets(State state) {
    return state
        .selection()
        .transform(range -> range.isEmpty() ? Words.around(state.text(), range.head()) : range)
        .ranges();
  }

  /** Pieces end at a line's start where they can: a final sigma depends on its neighbours. */
  private static long pieceEnd(Text text, long from, long limit) {
    if (limit - from <= PIECE) {
      return limit;
    }
    long lineStart = text.lineStart(text.lineOf(from + PIECE));
    return lineStart > from ? lineStart : text.snap(from + PIECE);
  }
}
