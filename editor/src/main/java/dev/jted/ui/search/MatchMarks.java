package dev.jted.ui.search;

import dev.jted.search.exact.Finder;
import dev.jted.task.Tasks;
import dev.jted.text.Range;
import dev.jted.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Highlights the find matches on the screen. A pattern can be slow on any amount of text, so a
 * worker finds them: a frame waits only briefly, and is drawn again when they arrive.
 */
final class MatchMarks {
  private static final int MOST_MARKED = 5000;
  private static final int MOST_SPANS = 400;
  private static final long PATIENCE_MILLIS = 10;

  private record Region(Text text, long from, long to, List<Range> scope) {}

  private final Finder finder;
  private final Tasks tasks;
  private final Map<Region, List<Range>> found = new HashMap<>();
  private @Nullable Region searching;
  private FutureTask<List<Range>> search = new FutureTask<>(List::of);

  MatchMarks(Finder finder, Tasks tasks) {
    this.finder = finder;
    this.tasks = tasks;
  }

  /** The matches in a span. An empty scope means the whole text. */
  List<Range> within(Text text, long from, long to, List<Range> scope) {
    var span = new Region(text, from, to, scope);
    collect(0);
    if (searching == null && !found.containsKey(span)) {
      start(span);
      collect(PATIENCE_MILLIS);
    }
    return found.getOrDefault(span, List.of());
  }

  void close() {
    search.cancel(true);
  }

  private void start(Region span) {
    if (found.size() > MOST_SPANS) {
      found.clear();
    }
    searching = span;
    var task =
        new FutureTask<List<Range>>(
            () -> {
              var ranges = new ArrayList<Range>();
              finder
                  .within(span.scope)
                  .forEach(
                      span.text,
                      span.from,
                      span.to,
                      match -> ranges.add(match.range()) && ranges.size() < MOST_MARKED);
              return ranges;
            });
    search = task;
    tasks
        .workers()
        .execute(
            () -> {
              task.run();
              tasks.wake();
            });
  }

  private void collect(long millis) {
    if (searching == null) {
      return;
    }
    try {
      found.put(searching, search.get(millis, TimeUnit.MILLISECONDS));
      searching = null;
    } catch (TimeoutException stillSearching) {
      // A later frame collects it.
    } catch (InterruptedException | ExecutionException | CancellationException e) {
      found.put(searching, List.of());
      searching = null;
    }
  }
}
