package dev.jted.highlight;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A run of lines and the lexer's state before it. Those lately shown also keep each line's spans.
 */
final class Chunk implements Comparable<Chunk> {
  /** The most lines that are lexed as one chunk. A longer one is cut up before it is used. */
  static final int LINES = 128;

  int start;
  int size;
  State entry = State.START;

  /** Changes whenever the lines do, so that work on the old ones can be told apart. */
  int revision;

  /** Empty, or one for each line: null where the line was never lexed. */
  List<@Nullable Row> rows = List.of();

  /** How many of the first rows are known to follow from {@link #entry}. */
  int verified;

  Chunk(int start, int size) {
    this.start = start;
    this.size = size;
  }

  int end() {
    return start + size;
  }

  /** The state after so many rows, which are verified. */
  State stateAfter(int count) {
    return count == 0 ? entry : Objects.requireNonNull(rows.get(count - 1)).after();
  }

  boolean keepsRows() {
    return !rows.isEmpty();
  }

  void keepRows() {
    rows = new ArrayList<>(Collections.nCopies(size, null));
  }

  void dropRows() {
    rows = List.of();
    verified = 0;
  }

  /** Puts {@code count} new lines in place of those from one index up to another. */
  void replace(int from, int to, int count) {
    size += count - (to - from);
    revision++;
    verified = Math.min(verified, from);
    if (size > 2 * LINES) {
      dropRows();
    } else if (keepsRows()) {
      Row replaced = from < to ? rows.get(from) : null;
      rows.subList(from, to).clear();
      rows.addAll(from, Collections.nCopies(count, null));
      if (replaced != null && count > 0) {
        rows.set(from, replaced.outdated());
      }
    }
  }

  /** Keeps the first {@code count} lines and returns the rest, with a guess for their state. */
  Chunk cut(int count) {
    var rest = new Chunk(start + count, size - count);
    replace(count, size, 0);
    return rest;
  }

  @Override
  public int compareTo(Chunk other) {
    return Integer.compare(start, other.start);
  }
}
