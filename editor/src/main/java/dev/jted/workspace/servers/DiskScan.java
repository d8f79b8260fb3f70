package dev.jted.workspace.servers;

import dev.jted.file.Stamp;
import dev.jted.lsp.LanguageServer;
import dev.jted.project.Project;
import dev.jted.task.Latest;
import dev.jted.task.Tasks;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * Tells a server which of the files that it cares for have changed on disk. A watch on every folder
 * of a large tree would use up the system's watches, so the tree is walked instead: when the user
 * does something, and for at most a twentieth of the time.
 */
final class DiskScan {
  private static final long LEAST_REST_MILLIS = 1000;
  private static final int REST_FACTOR = 20;

  private final Tasks tasks;
  private final Path root;
  private List<String> globs = List.of();

  /** A hash of each file's times and size; null until the first walk. */
  private @Nullable Map<Path, Integer> known;

  private final Latest job;

  DiskScan(Tasks tasks, Path root) {
    this.tasks = tasks;
    this.root = root;
    this.job = new Latest(tasks);
  }

  /** Starts anew if the server has asked for other files. */
  void followRegistrations(LanguageServer server) {
    List<String> wished = server.capabilities().watchedFiles();
    if (!wished.equals(globs)) {
      reset();
      globs = wished;
      request(server);
    }
  }

  void request(LanguageServer server) {
    if (!globs.isEmpty()) {
      job.whenFree(() -> walkThenRest(server));
    }
  }

  void reset() {
    job.cancel();
    globs = List.of();
    known = null;
  }

  private void walkThenRest(LanguageServer server) {
    long start = tasks.millis();
    List<String> patterns = globs;
    Map<Path, Integer> before = known;
    job.compute(
        () -> walk(patterns, before, server),
        now -> {
          known = now;
          job.after(Math.max(LEAST_REST_MILLIS, REST_FACTOR * (tasks.millis() - start)), () -> {});
        });
  }

  private Map<Path, Integer> walk(
      List<String> patterns, @Nullable Map<Path, Integer> before, LanguageServer server) {
    List<PathMatcher> matchers = patterns.stream().map(DiskScan::matcher).toList();
    var now = new ConcurrentHashMap<Path, Integer>();
    Project.walk(
        root,
        found -> {
          Path file = found.path();
          try {
            if (matchers.stream().anyMatch(matcher -> matcher.matches(file))) {
              now.put(file, Stamp.metadataOf(file).hashCode());
            }
          } catch (IOException gone) {
            // Then it counts as deleted.
          }
        });
    Map<Path, LanguageServer.DiskEvent> events = before == null ? Map.of() : events(before, now);
    if (!events.isEmpty()) {
      server.tellOf(events);
      server.diagnostics().pull();
    }
    return now;
  }

  private static Map<Path, LanguageServer.DiskEvent> events(
      Map<Path, Integer> before, Map<Path, Integer> now) {
    var events = new HashMap<Path, LanguageServer.DiskEvent>();
    for (Path file : before.keySet()) {
      if (!now.containsKey(file)) {
        events.put(file, LanguageServer.DiskEvent.DELETED);
      }
    }
    now.forEach(
        (file, stamp) -> {
          if (!before.containsKey(file)) {
            events.put(file, LanguageServer.DiskEvent.CREATED);
          } else if (!stamp.equals(before.get(file))) {
            events.put(file, LanguageServer.DiskEvent.CHANGED);
          }
        });
    return events;
  }

  /**
   * A matcher for a glob's file name alone. Folders may have any characters in their names, and
   * reporting too many files does no harm.
   */
  private static PathMatcher matcher(String glob) {
    try {
      PathMatcher names =
          FileSystems.getDefault()
              .getPathMatcher("glob:" + glob.substring(glob.lastIndexOf('/') + 1));
      return file -> names.matches(file.getFileName());
    } catch (PatternSyntaxException e) {
      return _ -> true;
    }
  }
}
