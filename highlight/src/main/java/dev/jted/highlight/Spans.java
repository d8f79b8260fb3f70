package dev.jted.highlight;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Collects the spans of a line, keeping them in order, apart, and merged where they touch. A span's
 * colour may differ from its meaning: a JSON key looks like a property, but is a string.
 */
final class Spans {
  /** Keeps nothing, for when only the state after a line matters. */
  static final Spans IGNORED = new Spans();

  private final List<Span> spans = new ArrayList<>();

  /** Null for as long as every meaning is its colour. */
  private @Nullable List<Span> meanings;

  private int watched = -1;
  private @Nullable String embedded;

  /** Spans that also note the language at an index. */
  static Spans watching(int index) {
    var spans = new Spans();
    spans.watched = index;
    return spans;
  }

  boolean wanted() {
    return this != IGNORED;
  }

  void add(int start, int end, Kind kind) {
    add(start, end, kind, kind);
  }

  void add(int start, int end, Kind colour, Kind meaning) {
    if (!wanted()) {
      return;
    }
    if (meanings == null && meaning != colour) {
      meanings = new ArrayList<>(spans);
    }
    append(spans, start, end, colour);
    if (meanings != null) {
      append(meanings, start, end, meaning);
    }
  }

  private static void append(List<Span> spans, int start, int end, Kind kind) {
    if (kind == Kind.PLAIN) {
      return;
    }
    Span last = spans.isEmpty() ? null : spans.getLast();
    int from = Math.max(start, last == null ? 0 : last.end());
    if (from >= end) {
      return;
    }
    if (last != null && last.end() == from && last.kind() == kind) {
      spans.set(spans.size() - 1, new Span(last.start(), end, kind));
    } else {
      spans.add(new Span(from, end, kind));
    }
  }

  /** Adds the colours of a part of the line that was lexed on its own. */
  void addAll(Spans part, int offset) {
    for (Span span : part.spans) {
      add(offset + span.start(), offset + span.end(), span.kind());
    }
  }

  /** Notes that a stretch is in another language than the file's. The last to say so wins. */
  void embed(int start, int end, String language) {
    if (start <= watched && watched < end) {
      embedded = language;
    }
  }

  /** The language at the watched index, unless it is the file's. */
  @Nullable String embedded() {
    return embedded;
  }

  boolean endsWithStringAt(int index) {
    List<Span> all = meanings == null ? spans : meanings;
    return !all.isEmpty() && all.getLast().end() == index && all.getLast().kind() == Kind.STRING;
  }

  Kind meaningAt(int index) {
    for (Span span : meanings == null ? spans : meanings) {
      if (span.start() <= index && index < span.end()) {
        return span.kind();
      }
    }
    return Kind.PLAIN;
  }

  List<Span> toList() {
    return List.copyOf(spans);
  }

  List<Span> meanings() {
    return List.copyOf(meanings == null ? spans : meanings);
  }
}
