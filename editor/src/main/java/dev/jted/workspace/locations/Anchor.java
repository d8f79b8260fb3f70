package dev.jted.workspace.locations;

import dev.jted.text.Range;
import dev.jted.text.Text;
import dev.jted.text.Tracked;
import dev.jted.text.Tracking;
import java.util.List;

/** One of the two ranges by which a location follows edits. The index tells which location. */
record Anchor(int index, boolean isLine) {
  /** The location's span, and the content of its line, which is dropped when it is deleted. */
  static List<Tracked<Anchor>> of(int index, Text text, Range span) {
    int line = text.lineOf(span.from());
    long start = text.lineStart(line);
    // An empty line has only its end to lose.
    long end = text.lineEnd(line) > start ? text.lineEnd(line) : text.lineStart(line + 1);
    return List.of(
        new Tracked<>(start, end, Tracking.UNTIL_DELETED, new Anchor(index, true)),
        Tracked.of(span, Tracking.EXCLUSIVE, new Anchor(index, false)));
  }
}
