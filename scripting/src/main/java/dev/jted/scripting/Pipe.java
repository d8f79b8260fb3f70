package dev.jted.scripting;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Joins two stages: the portions of one are the lines of the next, and the first runs only when a
 * line is needed. A line has the number of the input's line that it came from.
 */
final class Pipe implements Iterator<Line>, Consumer<Portion> {
  /** Dropped lines that lie further back are delivered, so that none pile up. */
  private static final int MOST_DROPPED = 10_000;

  private record PipedLine(
      long number,
      String text,
      String ending,
      boolean startsFile,
      @Nullable Origin origin,
      Pipe pipe)
      implements Line {
    @Override
    public @Nullable String previous() {
      return null;
    }

    @Override
    public @Nullable String next() {
      return null;
    }

    @Override
    public boolean isEnded() {
      return !ending.isEmpty();
    }

    @Override
    public boolean isNextAtHand() {
      return !pipe.lines.isEmpty() || pipe.sources.isNextAtHand();
    }
  }

  private final Sources<?> sources;
  private final boolean keepsFilesApart;
  private final Deque<Line> lines = new ArrayDeque<>();
  private @Nullable Stage writer;
  private boolean isDone;
  private boolean carriesValues;
  private long accounted = -1;
  private long fileStart = -1;

  /** With {@code keepsFilesApart}, the next stage is told where each file of a merge starts. */
  Pipe(Sources<?> sources, boolean keepsFilesApart) {
    this.sources = sources;
    this.keepsFilesApart = keepsFilesApart;
  }

  void readFrom(Stage stage) {
    writer = stage;
  }

  /** Whether any line so far was computed, and is no part of the input's text. */
  boolean carriesValues() {
    return carriesValues;
  }

  @Override
  public void accept(Portion portion) {
    carriesValues |= portion.nature() == Rewritten.Nature.COMPUTED;
    String text = portion.text();
    long number = accounted;
    for (int from = 0; from < text.length(); ) {
      int newline = text.indexOf('\n', from);
      int next = newline < 0 ? text.length() : newline + 1;
      int end =
          newline < 0
              ? next
              : newline > from && text.charAt(newline - 1) == '\r' ? newline - 1 : newline;
      number = Math.min(number + 1, portion.through());
      boolean isLast = next == text.length() && portion.through() != Portion.ALL;
      add(
          isLast ? portion.through() : number,
          text.substring(from, end),
          text.substring(end, next));
      from = next;
    }
    accounted = portion.through() == Portion.ALL ? number : Math.max(accounted, portion.through());
    if (text.isEmpty()) {
      sources.deliver(Portion.nothing(accounted - MOST_DROPPED));
    }
  }

  @Override
  public boolean hasNext() {
    try {
      while (lines.isEmpty() && !isDone) {
        isDone = !requireNonNull(writer).advance();
      }
      return !lines.isEmpty();
    } catch (ScriptException e) {
      throw new ScriptException.Unchecked(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  @Override
  public Line next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return lines.remove();
  }

  private void add(long number, String text, String ending) {
    var file = sources.fileOf(number);
    boolean startsFile = keepsFilesApart && file != null && file.getKey() > fileStart;
    fileStart = file == null ? fileStart : file.getKey();
    lines.add(
        new PipedLine(
            number, text, ending, startsFile, file == null ? null : file.getValue(), this));
  }
}
