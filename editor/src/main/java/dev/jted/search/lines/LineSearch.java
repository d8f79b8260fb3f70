package dev.jted.search.lines;

import dev.jted.project.Project;
import dev.jted.task.ParallelJob;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadFactory;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Fuzzy search for lines, key after key, while a picker is open. It keeps the list of files and
 * what each search learned about them, but none of their content, so memory stays flat on any tree.
 */
public final class LineSearch implements AutoCloseable {
  private static final Duration FIRST_SNAPSHOT = Duration.ofMillis(10);
  private static final Duration LATER_SNAPSHOTS = Duration.ofMillis(30);
  private static final Results NOTHING = new Results(List.of(), 0, true);

  private final SourceList sourceList;

  /** Null when only buffers are searched. */
  private final @Nullable FileDecoder decoder;

  private final Queue<LineScanner.Scratch> spare = new ConcurrentLinkedQueue<>();

  /**
   * One search at a time, so that a cancelled one cannot speak later and its findings serve. The
   * thread stays, because starting one makes a key wait until that has had its turn on a core.
   */
  private final ExecutorService searcher =
      Executors.newSingleThreadExecutor(threads("jted-search"));

  private volatile List<Integer> favorites = List.of();
  private @Nullable Thread walker;
  private @Nullable Future<?> latest;

  private LineSearch(SourceList sourceList, @Nullable FileDecoder decoder) {
    this.sourceList = sourceList;
    this.decoder = decoder;
  }

  /** Searches buffers, of which the earlier win ties. An empty query lists their first lines. */
  public static LineSearch inBuffers(List<BufferSnapshot> buffers) {
    var search = new LineSearch(new SourceList(Path.of(""), WorkingSet.NONE), null);
    for (int i = 0; i < buffers.size(); i++) {
      search.sourceList.add(LineSource.buffer(buffers.get(i).name(), buffers.get(i), i, i));
    }
    search.sourceList.complete();
    return search;
  }

  /**
   * Searches the {@linkplain Project#walk files} below a folder, and starts to list them now.
   * Unsaved buffers stand in for their files; those of files outside the folder are left out. An
   * empty query lists nothing.
   */
  public static LineSearch inProject(
      Path root, List<BufferSnapshot> unsaved, WorkingSet work, FileDecoder decoder) {
    var search = new LineSearch(new SourceList(root, work), decoder);
    List<BufferSnapshot> buffers = List.copyOf(unsaved);
    search.walker = threads("jted-walk").newThread(() -> search.list(root, buffers, work));
    search.walker.start();
    return search;
  }

  /**
   * The best lines for one query, as a search {@linkplain #inProject in the project} ends with.
   * With no next query to cancel it for, the walk's threads read each file as they come to it.
   */
  public static List<Hit> once(Path root, String typed, int limit, FileDecoder decoder) {
    var query = new LineQuery(typed);
    if (limit == 0 || query.isEmpty()) {
      return List.of();
    }
    var sources = new SourceList(root, WorkingSet.NONE);
    var asTyped = new SearchPass(query, limit, sources, List.of(), null);
    ThreadLocal<LineScanner> scanners =
        ThreadLocal.withInitial(() -> asTyped.newScanner(decoder, new LineScanner.Scratch()));
    ProjectSources.forEach(
        root,
        List.of(),
        WorkingSet.NONE,
        source -> asTyped.search(scanners.get(), source, sources.add(source)));
    sources.complete();
    try (var search = new LineSearch(sources, decoder)) {
      return search.withNearMatches(asTyped, null).best();
    }
  }

  /**
   * Cancels the previous search and starts another. Snapshots reach the consumer on another thread,
   * one at a time, and the last is {@linkplain Results#done done} unless the search is cancelled.
   */
  public synchronized void search(String query, int limit, Consumer<Results> snapshots) {
    if (latest != null) {
      latest.cancel(true);
    }
    if (!searcher.isShutdown()) {
      latest = searcher.submit(() -> stream(query, limit, snapshots));
    }
  }

  /** The best lines, best first: the same as the last snapshot of {@link #search}. */
  public List<Hit> await(String query, int limit) {
    return run(query, limit, null).best();
  }

  /** Cancels the search and the walk, without waiting for them. */
  @Override
  public synchronized void close() {
    searcher.shutdownNow();
    if (walker != null) {
      walker.interrupt();
    }
  }

  private void list(Path root, List<BufferSnapshot> unsaved, WorkingSet work) {
    try {
      ProjectSources.forEach(root, unsaved, work, sourceList::add);
      sourceList.complete();
    } catch (RuntimeException | Error e) {
      sourceList.fail(e);
    }
  }

  private void stream(String query, int limit, Consumer<Results> snapshots) {
    Consumer<Results> whileCurrent =
        results -> {
          if (!Thread.currentThread().isInterrupted()) {
            snapshots.accept(results);
          }
        };
    Results last = NOTHING;
    try {
      last = run(query, limit, whileCurrent);
    } catch (CancellationException e) {
      // A newer search has taken over, or the picker is closed.
    } catch (RuntimeException | Error bug) {
      // The future would keep it to itself.
      Thread thread = Thread.currentThread();
      thread.getUncaughtExceptionHandler().uncaughtException(thread, bug);
    } finally {
      whileCurrent.accept(last);
    }
  }

  private Results run(String typed, int limit, @Nullable Consumer<Results> snapshots) {
    var query = new LineQuery(typed);
    if (limit == 0 || (query.isEmpty() && decoder != null)) {
      return NOTHING;
    }
    var asTyped = new SearchPass(query, limit, sourceList, favorites, null);
    complete(asTyped, snapshots);
    return withNearMatches(asTyped, snapshots);
  }

  private Results withNearMatches(SearchPass asTyped, @Nullable Consumer<Results> snapshots) {
    Optional<SearchPass> near = asTyped.secondTry();
    near.ifPresent(pass -> complete(pass, snapshots));
    return near.orElse(asTyped).results(true);
  }

  private void complete(SearchPass pass, @Nullable Consumer<Results> snapshots) {
    try (var job = ParallelJob.start("jted-search", () -> work(pass))) {
      if (snapshots != null) {
        report(pass, job, snapshots);
      }
      job.await();
    } finally {
      List<Integer> sources = pass.sourcesOfHits();
      favorites = sources.isEmpty() ? favorites : sources;
    }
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
    var scratch = Objects.requireNonNullElseGet(spare.poll(), LineScanner.Scratch::new);
    try {
      pass.work(decoder, scratch);
    } finally {
      spare.add(scratch);
    }
  }

  private static ThreadFactory threads(String name) {
    return Thread.ofPlatform().daemon().name(name).factory();
  }
}
