package dev.jted.edit;

import dev.jted.failure.Refusal;
import dev.jted.text.Change;
import dev.jted.text.ChangeSet;
import dev.jted.text.Range;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import dev.jted.text.Utf8;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A completion, put in at every cursor.
 *
 * @param stops those of the snippet, in the text after the edit. The edit selects the first.
 * @param replaced the spans of the old text that it replaces at the cursors
 * @param insides each cursor's new text up to its closing bracket, if it ends in one
 */
public record Insertion(
    Edit edit, List<Snippet.TabStop> stops, List<Range> replaced, List<Range> insides) {
  /** A change at a cursor has its snippet; one elsewhere has none. */
  private record Part(Change change, Optional<Snippet> snippet, boolean isPrimary) {
    boolean overlaps(Part other) {
      return change.from() < other.change.to() && other.change.from() < change.to();
    }
  }

  /**
   * Replaces a span at the primary cursor, and what is typed so far at each other. *
   *
   * @param extras further changes, such as an import
   * @throws Refusal if one of those overlaps what is replaced at any cursor
   */
  public static Insertion of(
      State state, Range span, String source, boolean isSnippet, List<Change> extras) {
    var parts = new ArrayList<Part>();

    Part primary = part(state, span, source, isSnippet, true);
    parts.add(primary);
    String typed =
        state.text().string(span.from(), Math.max(span.from(), state.selection().primary().from()));
    long reached = 0;
    for (Range cursor : state.selection().ranges()) {
      var own =
          new Range(Math.max(reached, start(state.text(), cursor.from(), typed)), cursor.to());
      Part part = part(state, own, source, isSnippet, false);
      if (!cursor.equals(state.selection().primary()) && !primary.overlaps(part)) {
        parts.add(part);
      }
      reached = cursor.to();
    }
    List<Range> replaced =
        parts.stream().map(part -> new Range(part.change.from(), part.change.to())).toList();
    for (Change extra : extras) {
      if (overlaps(replaced, extra)) {
        throw overlapping();
      }
    }
    parts.addAll(
        0, extras.stream().map(extra -> new Part(extra, Optional.empty(), false)).toList());
    parts.sort(
        Comparator.comparingLong((Part part) -> part.change.from())
            .thenComparingLong(part -> part.change.to()));
    List<Snippet.TabStop> stops = stops(parts, primary.snippet.orElseThrow());
    var changes =
        ChangeSet.of(parts.stream().map(part -> part.change.trimmed(state.text())).toList());
    return new Insertion(
        new Edit(changes, Selection.of(stops.getFirst().spans(), 0)),
        stops,
        replaced,
        insides(parts));
  }

  public static Refusal overlapping() {
    return new Refusal("Nothing changed: the parts of that completion overlap.");
  }

  /** Whether a change to the old text reaches into what is replaced at a cursor. */
  public boolean overlaps(Change change) {
    return overlaps(replaced, change);
  }

  private static boolean overlaps(List<Range> spans, Change change) {
    return spans.stream().anyMatch(span -> span.from() < change.to() && change.from() < span.to());
  }

  private static long start(Text text, long cursor, String typed) {
    long from = cursor - Utf8.length(typed);
    return !typed.isEmpty() && from >= 0 && text.string(from, cursor).equals(typed)
        ? from
        : Words.start(text, cursor);
  }

  private static Part part(
      State state, Range span, String source, boolean isSnippet, boolean isPrimary) {
    Conventions conventions = state.conventions();
    String lineBreak =
        conventions.newline() + Indentation.of(state.text(), state.text().lineOf(span.from()));
    Snippet snippet =
        isSnippet
            ? Snippet.parse(source, blank -> blank.equals("\t") ? conventions.indent() : lineBreak)
            : Snippet.plain(source.replace("\r\n", "\n").replace("\n", conventions.newline()));
    return new Part(
        Change.replace(span.from(), span.to(), snippet.text()), Optional.of(snippet), isPrimary);
  }

  private static List<Range> insides(List<Part> parts) {
    var insides = new ArrayList<Range>();
    long growth = 0;
    for (Part part : parts) {
      Text inserted = part.change.insert();
      long start = part.change.from() + growth;
      if (part.snippet.isPresent() && ")]}".indexOf(inserted.byteAt(inserted.length() - 1)) >= 0) {
        insides.add(new Range(start, start + inserted.length() - 1));
      }
      growth += part.change.growth();
    }
    return insides;
  }

  /** Each stop at every cursor, the primary one's first. */
  private static List<Snippet.TabStop> stops(List<Part> parts, Snippet model) {
    List<Snippet.TabStop> stops =
        model.stops().stream()
            .map(stop -> new Snippet.TabStop(new ArrayList<>(), stop.choices()))
            .toList();
    long growth = 0;
    for (Part part : parts) {
      long start = part.change.from() + growth;
      for (int i = 0; part.snippet.isPresent() && i < stops.size(); i++) {
        List<Range> all = stops.get(i).spans();
        all.addAll(
            part.isPrimary ? 0 : all.size(),
            part.snippet.get().stops().get(i).spans().stream()
                .map(own -> new Range(start + own.from(), start + own.to()))
                .toList());
      }
      growth += part.change.growth();
    }
    return stops;
  }
}
