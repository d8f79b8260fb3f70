package dev.jted.ui.search;

import dev.jted.project.Glob;
import dev.jted.search.exact.Finder;
import dev.jted.search.lines.BufferSnapshot;
import dev.jted.search.lines.ProjectFind;
import dev.jted.task.Job;
import dev.jted.text.Range;
import dev.jted.text.Text;
import dev.jted.ui.core.Ui;
import dev.jted.workspace.Searches;
import dev.jted.workspace.Workspace;
import dev.jted.workspace.locations.Location;
import dev.jted.workspace.locations.LocationList;
import java.nio.file.Path;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;

/** One exact search of the project, whose matches stream into a new list of locations. */
final class FindResults {
  /** Matches reach the list in batches this far apart, so that frames stay few. */
  private static final long BATCH_MILLIS = 40;

  private record FileMatch(Path file, Location location) {}

  private final Ui ui;
  private final LocationList list;
  private final Queue<FileMatch> waiting = new ConcurrentLinkedQueue<>();
  private final AtomicInteger count = new AtomicInteger();
  private Job nextBatch = Job.NONE;

  private FindResults(Ui ui, LocationList list) {
    this.ui = ui;
    this.list = list;
  }

  static void start(Ui ui, String title, Finder finder, Glob glob) {
    Workspace workspace = ui.workspace();
    Path root = workspace.projectRoot();
    List<BufferSnapshot> unsaved = Searches.snapshots(Searches.unsaved(workspace));
    var results = new FindResults(ui, workspace.newLocations(title, LocationList.FoundIn.BUFFERS));
    Job search =
        ui.tasks()
            .background(
                () -> Searches.exactly(finder, results::take).run(root, glob, unsaved),
                results::end,
                failure -> {
                  results.list.finish();
                  ui.notices().report(failure);
                });
    results.list.fillBy(
        () -> {
          search.cancel();
          results.nextBatch.cancel();
        });
    results.keepListing();
  }

  /** Queues a match. It takes one more than the list holds, so the list knows it is cut short. */
  private boolean take(Path file, Text text, int firstLine, Range match) {
    waiting.add(new FileMatch(file, Location.quoting(text, match).below(firstLine)));
    return count.incrementAndGet() <= LocationList.MOST;
  }

  private void keepListing() {
    listWaiting();
    nextBatch = ui.tasks().after(BATCH_MILLIS, this::keepListing);
  }

  private void listWaiting() {
    for (FileMatch match; (match = waiting.poll()) != null; ) {
      list.add(match.file, List.of(match.location));
    }
  }

  private void end(List<String> tooLarge) {
    listWaiting();
    list.finish();
    if (list.isCutShort()) {
      ui.notices()
          .error(
              "The search stopped at %d places, the most that a list holds. Narrow it to see all."
                  .formatted(LocationList.MOST));
    } else if (!tooLarge.isEmpty()) {
      ui.notices()
          .error(
              "Over %d MiB, and not fully searched: %s. Open such a file to find in it."
                  .formatted(ProjectFind.LARGEST_WHOLE >> 20, String.join(", ", tooLarge)));
    }
  }
}
