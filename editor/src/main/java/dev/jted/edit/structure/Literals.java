package dev.jted.edit.structure;

import dev.jted.edit.State;
import dev.jted.highlight.Context;
import dev.jted.highlight.Kind;
import dev.jted.highlight.Span;
import dev.jted.text.Range;
import dev.jted.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;

/** Finds the strings and comments round a place, however many lines they have. */
final class Literals {
  private static final String QUOTES = "\"'`";

  /** The most bytes before a string's quote, as in {@code rb"} or {@code r#"}. */
  private static final int LONGEST_PREFIX = 3;

  private final State state;
  private final Text text;
  private final LongConsumer reading;
  private final Map<Integer, List<Range>> byLine = new HashMap<>();

  Literals(State state, LongConsumer reading) {
    this.reading = reading;
    this.state = state;
    this.text = state.text();
  }

  static boolean isLiteral(Span span) {
    return span.kind() == Kind.STRING || span.kind() == Kind.REGEX || span.kind() == Kind.COMMENT;
  }

  /** Each that touches an offset, and what lies between its quotes. */
  List<Range> around(long offset) {
    int line = text.lineOf(offset);
    var found = new ArrayList<Range>();
    for (Range piece : on(line)) {
      if (piece.from() <= offset && offset <= piece.to()) {
        var whole = new Range(start(line, piece), end(line, piece));
        found.add(whole);
        found.add(withinQuotes(whole));
      }
    }
    return found;
  }

  private long start(int line, Range piece) {
    int first = line;
    long start = piece.from();
    while (start == text.lineStart(first) && line - first < Outline.REACH && runsInto(first)) {
      start = on(--first).isEmpty() ? text.lineStart(first) : on(first).getLast().from();
    }
    return start;
  }

  private long end(int line, Range piece) {
    int last = line;
    long end = piece.to();
    while (end == text.lineEnd(last) && last - line < Outline.REACH && runsInto(last + 1)) {
      end = on(++last).isEmpty() ? text.lineEnd(last) : on(last).getFirst().to();
    }
    return end;
  }

  /** Whether a string or a comment goes on from the line above. */
  boolean runsInto(int line) {
    return line > 0
        && line < text.lineCount()
        && state
            .syntax()
            .contextAt(text.lineStart(line))
            .filter(context -> context.kind() != Context.Kind.CODE)
            .isPresent();
  }

  /** The literal itself, if it has no quotes. */
  private Range withinQuotes(Range whole) {
    long open = whole.from();
    while (open < whole.from() + LONGEST_PREFIX && QUOTES.indexOf(text.byteAt(open)) < 0) {
      open++;
    }
    int quote = text.byteAt(open);
    boolean isTriple =
        whole.to() - open >= 6 && text.byteAt(open + 1) == quote && text.byteAt(open + 2) == quote;
    int width = isTriple ? 3 : 1;
    boolean isQuoted =
        QUOTES.indexOf(quote) >= 0
            && text.byteAt(whole.to() - 1) == quote
            && open + 2L * width <= whole.to();
    return isQuoted ? new Range(open + width, whole.to() - width) : whole;
  }

  private List<Range> on(int line) {
    return byLine.computeIfAbsent(line, this::read);
  }

  private List<Range> read(int line) {
    var pieces = new ArrayList<Range>();
    if (text.lineEnd(line) - text.lineStart(line) <= Nesting.LONGEST) {
      reading.accept(text.lineStart(line + 1) - text.lineStart(line));
      long base = text.toUtf16(text.lineStart(line));
      for (Span span : state.syntax().knownSpans(line).orElse(List.of())) {
        if (isLiteral(span)) {
          pieces.add(
              new Range(text.fromUtf16(base + span.start()), text.fromUtf16(base + span.end())));
        }
      }
    }
    return pieces;
  }
}
