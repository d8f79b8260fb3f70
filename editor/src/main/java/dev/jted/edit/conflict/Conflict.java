package dev.jted.edit.conflict;

import dev.jted.text.Range;

/**
 * One conflict of a merge. Each span is whole lines with their ends, and what lies between two of
 * them is a marker's line.
 *
 * @param base empty, at the end of {@code ours}, in the style that shows no base
 * @param isAmbiguous whether a side has a line like a marker, so that the spans are only a guess
 */
public record Conflict(
    long from, Range ours, Range base, Range theirs, long to, boolean isAmbiguous) {}
