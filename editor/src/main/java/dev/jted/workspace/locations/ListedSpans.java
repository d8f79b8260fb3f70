package dev.jted.workspace.locations;

import dev.jted.task.Interrupts;
import dev.jted.text.Range;
import dev.jted.text.Text;
import dev.jted.text.TextVersion;
import dev.jted.text.Tracked;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A snapshot of one file's locations, from which any thread can find their exact spans. A visit may
 * guess, since the user sees where it lands, but a transform of the lines must not.
 */
public final class ListedSpans {
  /** The edits that were seen, and the texts before and after them. */
  record SeenEdits(Text base, TextVersion start, TextVersion end, Text after) {}

  private static final int SEVERAL = -1;

  private final List<Location> found;
  private final @Nullable SeenEdits edits;

  /** Whether the file was as it is listed when the edits began. A message has no other proof. */
  private final BooleanSupplier isAsListed;

  ListedSpans(List<Location> found, @Nullable SeenEdits edits, BooleanSupplier isAsListed) {
    this.found = found;
    this.edits = edits;
    this.isAsListed = isAsListed;
  }

  public int size() {
    return found.size();
  }

  /** The spans in the file's present text, without those whose lines are gone or in doubt. */
  public List<Range> in(Text text) {
    if (edits == null) {
      return verify(found, text, isAsListed.getAsBoolean());
    }
    var anchors = new ArrayList<Tracked<Anchor>>();
    for (Range span : verify(found, edits.base, isAsListed.getAsBoolean())) {
      anchors.addAll(Anchor.of(anchors.size(), edits.base, span));
    }
    var carried = new ArrayList<Range>();
    var hasLine = new BitSet();
    for (Tracked<Anchor> each : edits.start.track(anchors).at(edits.end).all()) {
      if (each.value().isLine()) {
        hasLine.set(each.value().index());
      } else if (hasLine.get(each.value().index())) {
        carried.add(each.in(edits.after));
      }
    }
    if (edits.after.equals(text)) {
      return carried;
    }
    List<Location> quotes =
        carried.stream().map(span -> Location.quoting(edits.after, span)).toList();
    return verify(quotes, text, false);
  }

  /** The spans that still hold: a quoted line must be where it was, or be unique in the text. */
  private static List<Range> verify(List<Location> locations, Text text, boolean trustsMessages) {
    var spans = new ArrayList<Range>();
    Map<String, Integer> lines = null;
    for (Location location : locations) {
      Interrupts.check();
      boolean isInText = location.start().line() <= text.lastLine();
      if (isInText && (location.isQuote() ? location.holdsIn(text) : trustsMessages)) {
        spans.add(location.in(text));
      } else if (location.isQuote()) {
        lines = lines == null ? linesReadingAs(locations, text) : lines;
        int line = lines.getOrDefault(location.label().strip(), SEVERAL);
        Location moved = location.below(line - location.start().line());
        if (line != SEVERAL && moved.holdsIn(text)) {
          spans.add(moved.in(text));
        }
      }
    }
    return spans;
  }

  /** For each label that some line reads as, that line or {@link #SEVERAL}. */
  private static Map<String, Integer> linesReadingAs(List<Location> locations, Text text) {
    var labels = new HashSet<String>();
    locations.forEach(location -> labels.add(location.label().strip()));
    var lines = new HashMap<String, Integer>();
    for (int line = 0; line <= text.lastLine(); line++) {
      Interrupts.check();
      String content = text.line(line).strip();
      if (labels.contains(content)) {
        lines.merge(content, line, (_, _) -> SEVERAL);
      }
    }
    return lines;
  }
}
