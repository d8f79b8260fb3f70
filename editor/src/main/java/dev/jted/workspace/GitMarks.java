package dev.jted.workspace;

import dev.jted.diff.GitHunks;
import dev.jted.diff.Hunk;
import dev.jted.failure.Refusal;
import dev.jted.file.Stamp;
import dev.jted.file.disk.FilePaths;
import dev.jted.file.encoding.Format;
import dev.jted.git.Repository;
import dev.jted.git.StagedFile;
import dev.jted.task.Event;
import dev.jted.task.Latest;
import dev.jted.text.Text;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.buffer.WorkspaceEvents;
import dev.jted.workspace.pane.Pane;
import dev.jted.workspace.settings.Option;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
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
  private static final long PAUSE_MILLIS = 120;

  /** What git knows of a file. The version tells whether it needs asking again. */
  private record GitState(
      List<Path> folders, String branch, List<Object> version, Optional<StagedFile> staged) {}

  private final class BufferMarks {
    @Nullable GitState known;
    List<Hunk> hunks = List.of();
    final Latest asking = new Latest(workspace.tasks());
    final Latest comparing = new Latest(workspace.tasks());
  }

  /** Git has been asked about a buffer, which may have shown other {@link #gitFolders}. */
  public final Event<Buffer> answered = new Event<>();

  private final Workspace workspace;
  private final Map<Buffer, BufferMarks> tracked = new HashMap<>();

  public GitMarks(Workspace workspace) {
    this.workspace = workspace;
  }

  public Optional<String> branch(Buffer buffer) {
    return known(buffer).map(GitState::branch).filter(branch -> !branch.isEmpty());
  }

  /**
   * Asks git for a file as it is staged now, on any thread.
   *
   * @throws Refusal with the reason, if a buffer of that file has no marks
   */
  public StagedFile staged(Path path, Format format) throws IOException {
    Path file = FilePaths.identity(path);
    return Repository.holding(file).staged(file, format, workspace.environment());
  }

  /** The changes that {@code git diff} would show if the text were saved. */
  public static List<Hunk> compare(StagedFile staged, Text text) {
    return GitHunks.between(staged.text(), staged.comparable(text));
  }

  /** The latest differences, which may be a few keys behind the text. */
  public List<Hunk> hunks(Buffer buffer) {
    BufferMarks state = tracked.get(buffer);
    return state == null ? List.of() : state.hunks;
  }

  /** The folders in which a commit, a checkout or a change of attributes shows. */
  public Set<Path> gitFolders() {
    var folders = new HashSet<Path>();
    tracked
        .keySet()
        .forEach(buffer -> known(buffer).ifPresent(known -> folders.addAll(known.folders)));
    return folders;
  }

  /** Begins to follow each buffer from when it is first shown. */
  public void start() {
    WorkspaceEvents events = workspace.events();
    var tracking = new Latest(workspace.tasks());
    for (Event<?> event : List.of(events.opened, events.renamed, events.arranged)) {
      event.subscribe(_ -> tracking.after(0, this::trackShown));
    }
    events.closed.subscribe(tracked::remove);
    events.committed.subscribe(
        edit ->
            Optional.ofNullable(tracked.get(edit.buffer()))
                .ifPresent(state -> compareSoon(edit.buffer(), state)));
    trackShown();
  }

  private void trackShown() {
    for (Pane pane : workspace.panes().all()) {
      Buffer buffer = pane.bufferItem().buffer();
      if (!tracked.containsKey(buffer) && buffer.path().isPresent() && !buffer.isLoading()) {
        ask(buffer, tracked.computeIfAbsent(buffer, _ -> new BufferMarks()));
      }
    }
  }

  /** Looks at the repositories again. */
  public void refresh() {
    tracked.forEach(this::ask);
  }

  private Optional<GitState> known(Buffer buffer) {
    return Optional.ofNullable(tracked.get(buffer)).map(state -> state.known);
  }

  private void ask(Buffer buffer, BufferMarks state) {
    Path path = buffer.path().orElseThrow();
    GitState before = state.known;
    boolean wantsMarks =
        workspace.settings().get(Option.GIT_MARKS) && buffer.text().length() <= StagedFile.LARGEST;
    Format format = buffer.format();
    Consumer<Optional<GitState>> then =
        known -> {
          state.known = known.orElse(null);
          compareSoon(buffer, state);
          answered.publish(buffer);
        };
    state.asking.compute(
        () -> read(FilePaths.identity(path), before, wantsMarks, format),
        then,
        _ -> then.accept(Optional.empty()));
  }

  private Optional<GitState> read(
      Path file, @Nullable GitState before, boolean wantsMarks, Format format) throws IOException {
    Optional<Repository> found = Repository.of(file);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    Repository repository = found.get();
    List<Object> version = wantsMarks ? version(repository, file, format) : List.of();
    Optional<StagedFile> staged = Optional.empty();
    if (before != null && before.version.equals(version)) {
      staged = before.staged;
    } else if (wantsMarks) {
      try {
        staged = Optional.of(repository.staged(file, format, workspace.environment()));
      } catch (Refusal noMarks) {
        // The git commands give the reason.
      }
    }
    return Optional.of(
        new GitState(repository.folders(file), repository.branch(), version, staged));
  }

  private List<Object> version(Repository repository, Path file, Format format) {
    var version = new ArrayList<Object>(List.of(file, format));
    for (Path source : repository.sources(file, workspace.environment())) {
      try {
        version.add(Stamp.metadataOf(source));
      } catch (IOException unreadable) {
        version.add(source);
      }
    }
    return version;
  }

  private void compareSoon(Buffer buffer, BufferMarks state) {
    state.comparing.cancel();
    Optional<StagedFile> staged = known(buffer).flatMap(GitState::staged);
    if (staged.isEmpty()) {
      state.hunks = List.of();
      return;
    }
    state.comparing.after(
        PAUSE_MILLIS,
        () -> {
          Text text = buffer.text();
          state.comparing.compute(() -> compare(staged.get(), text), hunks -> state.hunks = hunks);
        });
  }
}
