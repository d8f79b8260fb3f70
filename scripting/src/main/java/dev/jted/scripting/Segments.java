package dev.jted.scripting;

import dev.jted.scripting.data.BadRecord;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** The segments of a text. It reads ahead only if a script asks about the next record. */
final class Segments implements Iterator<Segment> {
  /** The record that was taken last, with the records before and after it for neighbours. */
  private record Current(Segment segment, @Nullable String previous, Segments segments)
      implements Line {
    @Override
    public long number() {
      return segment.number();
    }

    @Override
    public String text() {
      return segment.text();
    }

    @Override
    public @Nullable Origin origin() {
      return segment.origin();
    }

    @Override
    public @Nullable String next() {
      return segments.nextRecord();
    }
  }

  private final LineBuffer lines;
  private final Segmenter segmenter;
  private final Deque<Segment> ahead = new ArrayDeque<>();
  private @Nullable String previous;

  Segments(LineBuffer lines, Segmenter segmenter) {
    this.lines = lines;
    this.segmenter = segmenter;
  }

  @Override
  public boolean hasNext() {
    return !ahead.isEmpty() || lines.peek(0) != null;
  }

  @Override
  public Segment next() {
    return ahead.isEmpty() ? read() : ahead.remove();
  }

  /** The record that {@link #next} just gave, as a script sees it. Call it once for each. */
  Line withNeighbours(Segment record) {
    var current = new Current(record, previous, this);
    previous = record.text();
    return current;
  }

  boolean isAtLastRecord() {
    return nextRecord() == null;
  }

  private @Nullable String nextRecord() {
    while (ahead.isEmpty() || !ahead.getLast().isGiven()) {
      if (lines.peek(0) == null) {
        return null;
      }
      ahead.add(read());
    }
    return ahead.getLast().text();
  }

  private Segment read() {
    Line first = lines.peek(0);
    if (first == null) {
      throw new NoSuchElementException();
    }
    try {
      return segmenter.take(lines);
    } catch (BadRecord e) {
      throw new ScriptException.Unchecked(ScriptException.of(e, first.number()));
    }
  }
}
