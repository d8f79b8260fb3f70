package dev.jted.scripting;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The input of a pipeline. It keeps each line until a portion of the output accounts for it, and
 * then delivers the two together. One thread may read while another delivers.
 */
final class Sources<L extends Line> implements Iterator<Line> {
  /** What a line may come to as objects of the engine, in multiples of its text. */
  private static final int WEIGHT = 6;

  private final Run run;
  private final Iterator<L> lines;
  private final Consumer<Rewritten<L>> results;
  private final Deque<L> pending = new ArrayDeque<>();
  private final NavigableMap<Long, Origin> files = new TreeMap<>();
  private @Nullable L last;

  Sources(Run run, Iterator<L> lines, Consumer<Rewritten<L>> results) {
    this.run = run;
    this.lines = lines;
    this.results = results;
  }

  @Override
  public boolean hasNext() {
    return lines.hasNext();
  }

  @Override
  public Line next() {
    L line = run.admit(lines.next(), WEIGHT);
    Origin origin = line.startsFile() ? line.origin() : null;
    if (origin != null) {
      files.put(line.number(), origin);
    }
    synchronized (pending) {
      pending.add(line);
    }
    last = line;
    return line;
  }

  boolean isNextAtHand() {
    return last != null && last.isNextAtHand();
  }

  /** The first line and the origin of the file that a line is in, if several are run as one. */
  Map.@Nullable Entry<Long, Origin> fileOf(long number) {
    return files.floorEntry(number);
  }

  void deliver(Portion portion) {
    List<L> accounted = takeThrough(portion.through());
    run.requireRunning();
    if (!accounted.isEmpty() || !portion.text().isEmpty()) {
      results.accept(new Rewritten<>(accounted, portion.text(), portion.nature()));
    }
  }

  private List<L> takeThrough(long number) {
    var taken = new ArrayList<L>(1);
    synchronized (pending) {
      while (!pending.isEmpty() && pending.getFirst().number() <= number) {
        taken.add(pending.remove());
      }
    }
    return taken;
  }
}
