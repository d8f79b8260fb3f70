package dev.jted.workspace;

import dev.jted.diff.Diff;
import dev.jted.diff.Hunk;
import dev.jted.file.disk.FilePaths;
import dev.jted.git.Repository;
import dev.jted.task.Job;
import dev.jted.task.Tasks;
import dev.jted.text.LineEnds;
import dev.jted.text.Text;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.pane.Pane;
import dev.jted.workspace.settings.Option;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How each buffer differs from git's index, worked out in the background as it is edited. */
public final class GitMarks {
  private static final long LARGEST = 16 * 1024 * 1024;
  private static final long PAUSE_MILLIS = 120;

  /** What git knows of a file. The version tells whether it needs asking again. */
  private record Known(Path gitFolder, String branch, String version, Optional<Text> staged) {}

  private static final class Tracked {
    @Nullable Known known;
    List<Hunk> hunks = List.of();
    Job asking = Job.NONE;
    Job comparing = Job.NONE;
  }

  private final Workspace workspace;
  private final Map<Buffer, Tracked> tracked = new HashMap<>();

  public GitMarks(Workspace workspace) {
    this.workspace = workspace;
  }

  public Optional<String> branch(Buffer buffer) {
    return known(buffer).map(Known::branch).filter(branch -> !branch.isEmpty());
  }

  /** The buffer's file as it is staged. */
  public Optional<Text> staged(Buffer buffer) {
    return known(buffer).flatMap(Known::staged);
  }

  /** The latest differences, which may be a few keys behind the text. */
  public List<Hunk> hunks(Buffer buffer) {
    Tracked state = tracked.get(buffer);
    return state == null ? List.of() : state.hunks;
  }

  /** The folders in which a commit or a checkout shows. */
  public Set<Path> gitFolders() {
    var folders = new HashSet<Path>();
    tracked
        .keySet()
        .forEach(buffer -> known(buffer).ifPresent(known -> folders.add(known.gitFolder)));
    return folders;
  }

  /** Starts on the buffers that are new, and forgets those that are closed. */
  public void track() {
    tracked.keySet().removeIf(Buffer::isClosed);
    for (Pane pane : workspace.panes().all()) {
      Buffer buffer = pane.tab().buffer();
      if (!tracked.containsKey(buffer) && buffer.path().isPresent() && !buffer.isLoading()) {
        var state = new Tracked();
        tracked.put(buffer, state);
        buffer.document().onChange(_ -> compareSoon(buffer, state));
        ask(buffer, state);
      }
    }
  }

  /** Looks at the repositories again. */
  public void refresh() {
    tracked.forEach(this::ask);
  }

  private Optional<Known> known(Buffer buffer) {
    return Optional.ofNullable(tracked.get(buffer)).map(state -> state.known);
  }

  private void ask(Buffer buffer, Tracked state) {
    Path path = buffer.path().orElseThrow();
    Known before = state.known;
    boolean wantsMarks =
        workspace.settings().get(Option.GIT_MARKS) && buffer.text().length() <= LARGEST;
    String newline = buffer.format().lineEnd().inText();
    Consumer<Optional<Known>> then =
        known -> {
          state.known = known.orElse(null);
          compareSoon(buffer, state);
        };
    state.asking.cancel();
    state.asking =
        workspace
            .tasks()
            .background(
                () -> read(FilePaths.identity(path), before, wantsMarks, newline),
                then,
                _ -> then.accept(Optional.empty()));
  }

  private Optional<Known> read(
      Path file, @Nullable Known before, boolean wantsMarks, String newline) throws IOException {
    Optional<Repository> found = Repository.of(file);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    Repository repository = found.get();
    String version = wantsMarks ? file + " " + repository.indexVersion() : "";
    Optional<Text> staged = Optional.empty();
    if (before != null && before.version.equals(version)) {
      staged = before.staged;
    } else if (wantsMarks) {
      staged =
          repository.staged(file, workspace.environment()).map(text -> checkedOut(text, newline));
    }
    return Optional.of(new Known(repository.gitFolder(), repository.branch(), version, staged));
  }

  /** With autocrlf, the index holds LF where the file has CRLF. */
  private static Text checkedOut(Text staged, String newline) {
    boolean differs = newline.length() == 2 && staged.byteAt(staged.lineEnd(0)) == '\n';
    return differs ? LineEnds.convert(staged, newline) : staged;
  }

  private void compareSoon(Buffer buffer, Tracked state) {
    state.comparing.cancel();
    Optional<Text> staged = staged(buffer);
    if (staged.isEmpty()) {
      state.hunks = List.of();
      return;
    }
    Tasks tasks = workspace.tasks();
    state.comparing =
        tasks.after(
            PAUSE_MILLIS,
            () -> {
              Text text = buffer.text();
              state.comparing =
                  tasks.background(
                      () -> Diff.hunks(staged.get(), text), hunks -> state.hunks = hunks);
            });
  }
}
