package dev.jted.search.lines;

import dev.jted.project.Project;
import dev.jted.task.Interrupts;
import dev.jted.task.ParallelJob;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Fuzzy search for lines, key after key, while a picker is open. It keeps the list of files and
 * what each search learned about them, but none of their content.
 */
public final class LineSearch implements AutoCloseable {
  private static final Duration FIRST_SNAPSHOT = Duration.ofMillis(10);
  private static final Duration LATER_SNAPSHOTS = Duration.ofMillis(30);
  private static final Results NOTHING = new Results(List.of(), 0, true);

  private final SourceList sourceList = new SourceList();

  /** Null when only buffers are searched. */
  private final @Nullable FileDecoder decoder;

  /** Kept from key to key: allocating them anew would bring on a collection every few keys. */
  private final Queue<BlockReader> spareBlocks = new ConcurrentLinkedQueue<>();

  private volatile Set<LineSource> favorites = Set.of();
  private @Nullable Thread walker;
  private @Nullable Thread searcher;
  private boolean closed;

  private LineSearch(@Nullable FileDecoder decoder) {
    this.decoder = decoder;
  }

  /** Searches buffers. An empty query lists their first lines. */
  public static LineSearch inBuffers(List<BufferSnapshot> buffers) {
    var search = new LineSearch(null);
    for (int i = 0; i < buffers.size(); i++) {
      search.sourceList.add(LineSource.buffer(buffers.get(i), i));
    }
    search.sourceList.complete();
    return search;
  }

  /**
   * Searches the {@linkplain Project#walk files} below a folder, and starts to list them now.
   * Unsaved buffers stand in for their files; those of files outside the folder are left out. An
   * empty query lists nothing.
   */
  public static LineSearch inProject(Path root, List<BufferSnapshot> unsaved, FileDecoder decoder) {
    var search = new LineSearch(decoder);
    List<BufferSnapshot> buffers = List.copyOf(unsaved);
    search.walker = start("jted-walk", () -> search.list(root, buffers));
    return search;
  }

  /**
   * Cancels the previous search and starts another. Snapshots reach the consumer on another thread,
   * one at a time, and the last is {@linkplain Results#done done} unless the search is cancelled.
   */
  public synchronized void search(String query, int limit, Consumer<Results> snapshots) {
    Thread previous = searcher;
    cancel(previous);
    if (!closed) {
      searcher = start("jted-search", () -> stream(previous, query, limit, snapshots));
    }
  }

  /** The best lines, best first: the same as the last snapshot of {@link #search}. */
  public List<Hit> await(String query, int limit) {
    return run(query, limit, null).best();
  }

  /** Cancels the search and the walk, without waiting for them. */
  @Override
  public synchronized void close() {
    closed = true;
    cancel(searcher);
    cancel(walker);
  }

  private void list(Path root, List<BufferSnapshot> unsaved) {
    try {
      ProjectSources.forEach(root, unsaved, sourceList::add);
      sourceList.complete();
    } catch (RuntimeException | Error e) {
      sourceList.fail(e);
    }
  }

  /** Waits for the previous search to end, so that it cannot speak later and its findings serve. */
  private void stream(
      @Nullable Thread previous, String query, int limit, Consumer<Results> snapshots) {
    Consumer<Results> whileCurrent =
        results -> {
          if (!Thread.currentThread().isInterrupted()) {
            snapshots.accept(results);
          }
        };
    Results last = NOTHING;
    try {
      if (previous != null) {
        Interrupts.join(previous);
      }
      Interrupts.check();
      last = run(query, limit, whileCurrent);
    } catch (CancellationException e) {
      // A newer search has taken over, or the picker is closed.
    } finally {
      whileCurrent.accept(last);
    }
  }

  private Results run(String typed, int limit, @Nullable Consumer<Results> snapshots) {
    var query = new LineQuery(typed);
    if (limit == 0 || (query.isEmpty() && decoder != null)) {
      return NOTHING;
    }
    var pass = new SearchPass(query, limit, sourceList, favorites);
    try (var job = ParallelJob.start("jted-search", () -> work(pass))) {
      if (snapshots != null) {
        report(pass, job, snapshots);
      }
      job.await();
    } finally {
      Set<LineSource> sources = pass.sourcesOfHits();
      favorites = sources.isEmpty() ? favorites : sources;
    }
    return pass.results(true);
  }

  private static void report(SearchPass pass, ParallelJob job, Consumer<Results> snapshots) {
    for (boolean first = true;
        !job.isDoneWithin(first ? FIRST_SNAPSHOT : LATER_SNAPSHOTS);
        first = false) {
      Results results = pass.results(false);
      // An empty list this early would only make the picker flicker.
      if (!first || !results.best().isEmpty()) {
        snapshots.accept(results);
      }
    }
  }

  private void work(SearchPass pass) {
    BlockReader blocks = Objects.requireNonNullElseGet(spareBlocks.poll(), BlockReader::new);
    try {
      pass.work(decoder, blocks);
    } finally {
      spareBlocks.add(blocks);
    }
  }

  private static Thread start(String name, Runnable job) {
    return Thread.ofPlatform().daemon().name(name).start(job);
  }

  private static void cancel(@Nullable Thread thread) {
    if (thread != null) {
      thread.interrupt();
    }
  }
}
