package dev.jted.workspace;

import dev.jted.file.disk.FilePaths;
import dev.jted.project.Project;
import dev.jted.task.Latest;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.document.ViewPlace;
import dev.jted.workspace.pane.BufferItem;
import dev.jted.workspace.pane.Pane;
import dev.jted.workspace.pane.Panes;
import dev.jted.workspace.settings.Option;
import dev.jted.workspace.store.SessionStore;
import dev.jted.workspace.store.StoredSession;
import dev.jted.workspace.store.StoredSession.StoredPane;
import dev.jted.workspace.store.StoredSession.StoredTab;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Restores a project's panes and tabs, and stores them for the next start. Until {@link #resume} or
 * {@link #offer} is called, it does neither.
 */
public final class ProjectSession {
  /** The debounce for storing, so that cycling through tabs stores the session once. */
  private static final long REST_MILLIS = 1000;

  private enum SessionRole {
    NONE,
    /** This run may create a session, but never replaces one. */
    GUEST,
    OWNER
  }

  private final Workspace workspace;
  private final SessionStore store;
  private SessionRole role = SessionRole.NONE;

  private boolean hasHadFiles;

  ProjectSession(Workspace workspace) {
    this.workspace = workspace;
    this.store = workspace.storage().sessions();
  }

  /** Restores the session into a fresh workspace, and keeps storing it from now on. */
  public void resume() {
    role = SessionRole.OWNER;
    if (workspace.settings().get(Option.SESSIONS) && store.exists()) {
      store.of(projectOf(workspace.folder())).ifPresent(this::restore);
    }
    // Stored as it changes, the session outlasts a kill.
    var storing = new Latest(workspace.tasks());
    Consumer<Object> storeSoon = _ -> storing.after(REST_MILLIS, this::store);
    workspace.events().arranged.subscribe(storeSoon);

    workspace.events().renamed.subscribe(storeSoon);
  }

  /** Lets this run become the session, if it ends with several files and the project has none. */
  public void offer() {
    role = SessionRole.GUEST;
  }

  void store() {
    if (role == SessionRole.NONE || !workspace.settings().get(Option.SESSIONS)) {
      return;
    }
    StoredSession session = capture();
    Path folder = workspace.folder();
    boolean isOwner = role == SessionRole.OWNER;
    // An editor that has only ever been empty must not wipe what another has stored meanwhile.
    hasHadFiles |= session.fileCount() > 0;
    if (isOwner ? hasHadFiles : session.fileCount() > 1) {
      workspace
          .storage()
          .later(
              "store the session",
              () -> {
                Path project = projectOf(folder);
                if (isOwner || mayCreate(project, session)) {
                  store.put(project, session);
                }
              });
    }
  }

  private boolean mayCreate(Path project, StoredSession session) {
    Path root = FilePaths.identity(project);
    return store.of(project).filter(stored -> stored.fileCount() > 0).isEmpty()
        && session.panes().stream()
            .flatMap(pane -> pane.tabs().stream())
            .anyMatch(tab -> FilePaths.identity(tab.file()).startsWith(root));
  }

  private static Path projectOf(Path folder) {
    return Project.root(folder, folder);
  }

  private StoredSession capture() {
    Panes panes = workspace.panes();
    return new StoredSession(
        panes.layout(),
        panes.dividers(),
        panes.all().indexOf(panes.focused()),
        panes.all().stream().map(this::capture).toList());
  }

  private StoredPane capture(Pane pane) {
    boolean remembersPlaces = workspace.settings().get(Option.REMEMBER_PLACES);
    var tabs = new ArrayList<StoredTab>();
    int shown = 0;
    for (BufferItem tab : pane.bufferItems()) {
      ViewPlace place = remembersPlaces ? tab.place() : ViewPlace.START;
      tab.buffer().path().ifPresent(file -> tabs.add(new StoredTab(file, place)));
      shown = tab.equals(pane.bufferItem()) ? Math.max(0, tabs.size() - 1) : shown;
    }
    return new StoredPane(shown, tabs);
  }

  private void restore(StoredSession session) {
    var buffers = new HashMap<Object, Buffer>();
    var panes = new ArrayList<Pane>();
    for (StoredPane pane : session.panes()) {
      panes.add(restore(pane, buffers));
    }
    hasHadFiles = !buffers.isEmpty();
    if (!hasHadFiles) {
      return;
    }
    Buffer blank = workspace.buffer();
    workspace.panes().replace(session.layout(), session.dividers(), panes, session.focus());
    if (workspace.panes().itemsOf(blank).isEmpty()) {
      workspace.forget(blank);
    }
    // The first frame waits for one file only. The other panes follow before any key.
    workspace.buffer().load().start();
    workspace
        .tasks()
        .execute(() -> panes.forEach(pane -> pane.bufferItem().buffer().load().start()));
  }

  private Pane restore(StoredPane pane, Map<Object, Buffer> buffers) {
    var tabs = new ArrayList<BufferItem>();
    int shown = 0;
    for (int i = 0; i < pane.tabs().size(); i++) {
      StoredTab stored = pane.tabs().get(i);
      Optional<Object> key = keyOf(stored.file());
      if (key.isPresent()) {
        BufferItem tab =
            BufferItem.of(buffers.computeIfAbsent(key.get(), _ -> workspace.unread(stored.file())));
        tab.returnTo(stored.place());
        shown = i <= pane.shown() ? tabs.size() : shown;
        tabs.add(tab);
      }
    }
    return tabs.isEmpty()
        ? new Pane(List.of(BufferItem.of(workspace.buffer())), 0)
        : new Pane(tabs, shown);
  }

  /** What tells a regular file from all others, whatever its path; empty for anything else. */
  private static Optional<Object> keyOf(Path file) {
    try {
      var attributes = Files.readAttributes(file, BasicFileAttributes.class);
      Object key = attributes.fileKey();
      return attributes.isRegularFile()
          ? Optional.of(key != null ? key : file.toRealPath())
          : Optional.empty();
    } catch (IOException gone) {
      return Optional.empty();
    }
  }
}
