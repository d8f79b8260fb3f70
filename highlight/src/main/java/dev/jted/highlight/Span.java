package dev.jted.highlight;

/** A styled part of a line, in UTF-16 indexes. A line's spans are in order, and gaps are plain. */
public record Span(int start, int end, Kind kind) {}
