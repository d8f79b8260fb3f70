package dev.jted.highlight;

import java.util.ArrayList;
import java.util.List;

/** Collects the spans of a line, keeping them in order, apart, and merged where they touch. */
final class Spans {
  /** Keeps nothing, for when only the state after a line matters. */
  static final Spans IGNORED = new Spans();

  private final List<Span> spans = new ArrayList<>();

  boolean wanted() {
    return this != IGNORED;
  }

  void add(int start, int end, Kind kind) {
    if (kind == Kind.PLAIN || !wanted()) {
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

  /** Adds the spans of a part of the line that was lexed on its own. */
  void addAll(Spans part, int offset) {
    for (Span span : part.spans) {
      add(offset + span.start(), offset + span.end(), span.kind());
    }
  }

  Kind kindAt(int index) {
    for (Span span : spans) {
      if (span.start() <= index && index < span.end()) {
        return span.kind();
      }
    }
    return Kind.PLAIN;
  }

  List<Span> toList() {
    return List.copyOf(spans);
  }
}
