package dev.jted.workspace.locations;

import dev.jted.text.Position;
import dev.jted.text.Range;
import dev.jted.text.Text;

/**
 * A span of some file, and the words that the list shows for it: a message, or the line itself.
 *
 * @param markFrom where the span starts in a label that quotes the line; -1 in a message
 */
public record Location(Position start, Position end, String label, int markFrom, int markTo) {
  /** The most bytes of a line, or characters of a message, that a label holds. */
  private static final int LONGEST_LABEL = 240;

  /** How many bytes of a long line are quoted before the span. */
  private static final int LEAD = 60;

  /** How many lines up and down a quoted line is looked for. */
  private static final int REACH = 1000;

  /** A place with a message, such as a compiler's. */
  public static Location withMessage(Position place, String message) {
    String label = message.substring(0, Math.min(message.length(), LONGEST_LABEL));
    return new Location(place, place, label, -1, -1);
  }

  /** A span, labelled with the line that it starts in. Any thread may call this. */
  public static Location quoting(Text text, Range span) {
    Position start = Position.of(text, span.from());
    long lineStart = text.lineStart(start.line());
    long lineEnd = Math.max(span.from(), text.lineEnd(start.line()));
    long from =
        lineEnd - lineStart <= LONGEST_LABEL
            ? lineStart
            : text.snap(Math.max(lineStart, span.from() - LEAD));
    long to = text.snap(Math.min(lineEnd, from + LONGEST_LABEL));
    long markEnd = Math.min(to, span.to());
    String before = text.string(from, span.from()).stripLeading();
    String marked = text.string(span.from(), markEnd);
    return new Location(
        start,
        span.isEmpty() ? start : Position.of(text, span.to()),
        before + marked + text.string(markEnd, to),
        before.length(),
        before.length() + marked.length());
  }

  /** This location, moved down by some lines. */
  public Location below(int lines) {
    return new Location(
        new Position(start.line() + lines, start.column()),
        new Position(end.line() + lines, end.column()),
        label,
        markFrom,
        markTo);
  }

  public boolean isQuote() {
    return markFrom >= 0;
  }

  /** The nearest span that a text has. */
  public Range in(Text text) {
    long from = start.in(text);
    return new Range(from, end.equals(start) ? from : end.in(text));
  }

  /**
   * This location in a text that may have changed unseen: on the nearest line that reads as its
   * quote. With no such line, it spans nothing but its own words, because a visit selects the span
   * and the next key would replace it.
   */
  Location relocatedIn(Text text) {
    if (!isQuote()) {
      return this;
    }
    for (int distance = 0; distance <= REACH; distance++) {
      if (below(distance).quotes(text)) {
        return below(distance);
      } else if (below(-distance).quotes(text)) {
        return below(-distance);
      }
    }
    Location present = quoting(text, in(text));
    return present.marked().equals(marked())
        ? this
        : new Location(start, start, label, markFrom, markTo);
  }

  /** Whether a quote's line still reads so, and its span still covers the same words. */
  boolean holdsIn(Text text) {
    if (quotes(text)) {
      return start.equals(end) || quoting(text, in(text)).marked().equals(marked());
    }
    // Others cut a long line at other places than a quote does.
    boolean isLong = text.lineEnd(start.line()) - text.lineStart(start.line()) > LONGEST_LABEL;
    return isLong
        && start.equals(end)
        && !label.isBlank()
        && text.line(start.line()).contains(label.strip());
  }

  private boolean quotes(Text text) {
    return start.line() >= 0
        && start.line() < text.lineCount()
        && quoting(text, in(text)).label.strip().equals(label.strip());
  }

  private String marked() {
    return label.substring(Math.min(markFrom, label.length()), Math.min(markTo, label.length()));
  }

  /** This location's label on another span. */
  Location movedTo(Text text, Range span) {
    return new Location(
        Position.of(text, span.from()), Position.of(text, span.to()), label, markFrom, markTo);
  }
}
