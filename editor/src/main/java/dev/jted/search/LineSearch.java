package dev.jted.search;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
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

  private final Catalog catalog = new Catalog();

  /** Null when only buffers are searched. */
  private final @Nullable Decoder decoder;

  /** Kept from key to key: allocating them anew would bring on a collection every few keys. */
  private final Queue<Blocks> spareBlocks = new ConcurrentLinkedQueue<>();

  private volatile Set<Source> favorites = Set.of();
  private @Nullable Thread walker;
  private @Nullable Thread searcher;
  private boolean closed;

  private LineSearch(@Nullable Decoder decoder) {
    this.decoder = decoder;
  }

  /** Searches buffers. An empty query lists their first lines. */
  public static LineSearch inBuffers(List<Snapshot> buffers) {
    var search = new LineSearch(null);
    for (int i = 0; i < buffers.size(); i++) {
      search.catalog.add(Source.buffer(buffers.get(i), i));
    }
    search.catalog.complete();
    return search;
  }

  /**
   * Searches the {@linkplain Project#walk files} below a folder, and starts to list them now.
   * Unsaved buffers stand in for their files; those of files outside the folder are left out. An
   * empty query lists nothing.
   */
  public static LineSearch inProject(Path root, List<Snapshot> unsaved, Decoder decoder) {
    var search = new LineSearch(decoder);
    List<Snapshot> buffers = List.copyOf(unsaved);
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

  private void list(Path root, List<Snapshot> unsaved) {
    try {
      Set<String> replaced = addBuffers(Project.real(root), unsaved);
      Walk.run(
          root,
          System.getenv(),
          (path, name) -> {
            if (!replaced.contains(name)) {
              catalog.add(Source.file(root, name, path));
            }
          });
      catalog.complete();
    } catch (RuntimeException | Error e) {
      catalog.fail(e);
    }
  }

  /** Returns the names of the files that the buffers stand in for. */
  private Set<String> addBuffers(Path root, List<Snapshot> unsaved) {
    var replaced = new HashSet<String>();
    for (int i = 0; i < unsaved.size(); i++) {
      Snapshot buffer = unsaved.get(i);
      Path path = buffer.path() == null ? null : Project.real(buffer.path());
      if (path == null) {
        catalog.add(Source.inPlaceOfFile(buffer.name(), buffer, i));
      } else if (path.startsWith(root)) {
        String name = GitFiles.slashed(root.relativize(path));
        replaced.add(name);
        catalog.add(Source.inPlaceOfFile(name, buffer, i));
      }
    }
    return replaced;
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
        Crew.outwait(previous);
      }
      Crew.stopIfInterrupted();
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
    var sweep = new Sweep(query, limit, catalog, favorites);
    try (var crew = Crew.start("jted-search", () -> work(sweep))) {
      if (snapshots != null) {
        report(sweep, crew, snapshots);
      }
      crew.await();
    } finally {
      Set<Source> sources = sweep.sourcesOfHits();
      favorites = sources.isEmpty() ? favorites : sources;
    }
    return sweep.results(true);
  }

  private static void report(Sweep sweep, Crew crew, Consumer<Results> snapshots) {
    for (boolean first = true;
        !crew.isDoneWithin(first ? FIRST_SNAPSHOT : LATER_SNAPSHOTS);
        first = false) {
      Results results = sweep.results(false);
      // An empty list this early would only make the picker flicker.
      if (!first || !results.best().isEmpty()) {
        snapshots.accept(results);
      }
    }
  }

  private void work(Sweep sweep) {
    Blocks blocks = Objects.requireNonNullElseGet(spareBlocks.poll(), Blocks::new);
    try {
      sweep.work(decoder, blocks);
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
