package dev.jted.workspace.locations;

import dev.jted.text.ChangeSet;
import dev.jted.text.Range;
import dev.jted.text.Text;

/**
 * A span on its way through edits, with the content of the line that it starts in.
 *
 * @param isGone whether all of that has been deleted, which leaves the span on a neighbour
 */
record CarriedSpan(Range span, Range line, boolean isGone) {
  static CarriedSpan of(Text text, Range span) {
    int line = text.lineOf(span.from());
    long start = text.lineStart(line);
    // An empty line has only its end to lose.
    long end = text.lineEnd(line) > start ? text.lineEnd(line) : text.lineStart(line + 1);
    return new CarriedSpan(span, new Range(start, end), false);
  }

  CarriedSpan through(ChangeSet changes) {
    Range left = carry(line, changes);
    return new CarriedSpan(
        carry(span, changes), left, isGone || (left.isEmpty() && !line.isEmpty()));
  }

  /** The span in the text that the edits have led to. */
  Range in(Text text) {
    return new Range(text.snap(span.from()), text.snap(span.to()));
  }

  private static Range carry(Range range, ChangeSet changes) {
    long from = changes.map(range.from(), ChangeSet.Bias.AFTER);
    return new Range(from, Math.max(from, changes.map(range.to(), ChangeSet.Bias.BEFORE)));
  }
}
