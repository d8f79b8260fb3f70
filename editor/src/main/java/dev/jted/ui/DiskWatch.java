package dev.jted.ui;

import dev.jted.file.disk.FilePaths;
import dev.jted.file.disk.FolderWatch;
import dev.jted.task.Event;
import dev.jted.task.Latest;
import dev.jted.ui.core.Ui;
import dev.jted.workspace.DiskSync;
import dev.jted.workspace.GitMarks;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.buffer.WorkspaceEvents;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Watches the folders of open files, and has buffers, git marks and the browser follow changes. */
public final class DiskWatch implements AutoCloseable {
  /** Something may have changed on the disk. The value means nothing. */
  public final Event<Boolean> changed = new Event<>();

  private final Ui ui;
  private final GitMarks git;
  private final DiskSync sync;
  private final Latest updating;
  private boolean isStarted;
  private Set<Path> browsed = Set.of();
  private Set<Path> watched = Set.of();

  private @Nullable FolderWatch watch;

  DiskWatch(Ui ui, GitMarks git) {
    this.ui = ui;
    this.git = git;
    this.sync = new DiskSync(ui.workspace(), ui.waiter());
    this.updating = new Latest(ui.tasks());
  }

  /** Begins to watch what is open, and whatever is opened later. */
  public void start() {
    WorkspaceEvents events = ui.workspace().events();
    for (Event<?> event : List.of(events.opened, events.renamed, events.closed, git.answered)) {
      event.subscribe(_ -> updateSoon());
    }
    isStarted = true;
    git.start();
    updateSoon();
  }

  /** Also watches these folders, in place of those given before. */
  public void browse(Set<Path> folders) {
    browsed = folders;
    updateSoon();
  }

  private void updateSoon() {
    if (isStarted) {
      updating.after(0, this::update);
    }
  }

  private void update() {
    var folders = new HashSet<>(git.gitFolders());
    folders.addAll(browsed);
    for (Buffer buffer : ui.workspace().buffers()) {
      for (Path file : buffer.path().filter(_ -> !buffer.isLoading()).stream().toList()) {
        Optional.ofNullable(file.getParent()).ifPresent(folders::add);
        Optional.ofNullable(FilePaths.identity(file).getParent()).ifPresent(folders::add);
      }
    }
    watch(folders);
  }

  /** Checks the disk for changes now. */
  public void check() {
    sync.checkAll();
    git.refresh();
    changed.publish(true);
  }

  @Override
  public void close() {
    updating.cancel();
    if (watch != null) {
      watch.close();
    }
  }

  private void watch(Set<Path> folders) {
    if (!folders.equals(watched)) {
      if (watch == null) {
        watch = new FolderWatch(() -> ui.tasks().execute(this::check));
      }
      watched = folders;
      watch.watch(folders);
    }
  }
}
