package dev.jted.ui;

import dev.jted.file.disk.FilePaths;
import dev.jted.file.disk.FolderWatch;
import dev.jted.ui.core.Ui;
import dev.jted.workspace.DiskSync;
import dev.jted.workspace.GitMarks;
import dev.jted.workspace.buffer.Buffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Watches the folders of open files, and has buffers, git marks and the browser follow changes. */
public final class DiskWatch implements AutoCloseable {
  private final Ui ui;
  private final GitMarks git;
  private final DiskSync sync;
  private final List<Runnable> listeners = new ArrayList<>();
  private Set<Path> browsed = Set.of();
  private Set<Path> watched = Set.of();
  private List<Object> basis = List.of();
  private @Nullable FolderWatch watch;

  DiskWatch(Ui ui, GitMarks git) {
    this.ui = ui;
    this.git = git;
    this.sync = new DiskSync(ui.workspace(), ui.waiter());
  }

  public void onChange(Runnable listener) {
    listeners.add(listener);
  }

  /** Also watches these folders, in place of those given before. */
  public void browse(Set<Path> folders) {
    browsed = folders;
  }

  /** Brings what is watched in line with what is open. Cheap if nothing has changed. */
  public void update() {
    git.track();
    var files = new ArrayList<Path>();
    for (Buffer buffer : ui.workspace().buffers()) {
      buffer.path().filter(_ -> !buffer.isLoading()).ifPresent(files::add);
    }
    List<Object> next = List.of(files, git.gitFolders(), browsed);
    if (!next.equals(basis)) {
      basis = next;
      var folders = new HashSet<>(git.gitFolders());
      folders.addAll(browsed);
      for (Path file : files) {
        Optional.ofNullable(file.getParent()).ifPresent(folders::add);
        Optional.ofNullable(FilePaths.identity(file).getParent()).ifPresent(folders::add);
      }
      watch(folders);
    }
  }

  /** Looks at the disk now. */
  public void check() {
    sync.checkAll();
    git.refresh();
    listeners.forEach(Runnable::run);
  }

  @Override
  public void close() {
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
