package dev.jted.search.lines;

import dev.jted.project.ProjectFile;
import dev.jted.search.fuzzy.Query;
import dev.jted.task.Interrupts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * The sources to search, and what earlier searches learned about them. Searches read it while a
 * walk is still adding to it.
 */
final class SourceList {
  /** In a name, this stands for bytes that the locale cannot decode. */
  private static final char UNDECODABLE = 0xFFFD;

  private final Path root;
  private final WorkingSet work;
  private final PackedNames names = new PackedNames();
  private long[] sizes = new long[16];

  /** By index, the few sources that cannot be made anew from their names. */
  private final Map<Integer, LineSource> kept = new HashMap<>();

  /** For each source, a query that is known to match none of its lines. */
  private final List<@Nullable Query> missed = new ArrayList<>();

  private boolean complete;
  private @Nullable Throwable failure;

  SourceList(Path root, WorkingSet work) {
    this.work = work;
    this.root = root;
  }

  /** Gives the index of the source. */
  synchronized int add(LineSource source) {
    int index = names.size();
    if (source.text() != null || source.name().indexOf(UNDECODABLE) >= 0) {
      kept.put(index, source);
    }
    sizes = index < sizes.length ? sizes : Arrays.copyOf(sizes, 2 * index);
    sizes[index] = source.size();
    names.add(source.name());
    missed.add(null);
    notifyAll();
    return index;
  }

  synchronized void complete() {
    complete = true;
    notifyAll();
  }

  /** Makes every search fail, so that none passes off a part of the project as the whole. */
  synchronized void fail(Throwable cause) {
    failure = cause;
    complete();
  }

  /** Waits for the source at an index; null if there will be none. */
  synchronized @Nullable LineSource get(int index) {
    try {
      while (index >= names.size() && !complete) {
        wait();
      }
    } catch (InterruptedException e) {
      throw Interrupts.cancelled();
    }
    if (failure instanceof CancellationException cancellation) {
      throw cancellation;
    }
    if (failure != null) {
      throw new IllegalStateException("Cannot list the project's files: " + failure, failure);
    }
    if (index >= names.size() || kept.containsKey(index)) {
      return kept.get(index);
    }
    String name = names.get(index);
    return LineSource.file(
        new ProjectFile(root.resolve(name), name, sizes[index]), work.distance(name));
  }

  synchronized void noteMiss(int index, Query query) {
    missed.set(index, query);
  }

  synchronized boolean mayMatch(int index, Query query) {
    Query known = missed.get(index);
    return known == null || !query.narrows(known);
  }
}
