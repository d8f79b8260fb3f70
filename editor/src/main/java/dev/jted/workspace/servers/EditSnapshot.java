package dev.jted.workspace.servers;

import dev.jted.failure.Refusal;
import dev.jted.file.Contents;
import dev.jted.file.TextFiles;
import dev.jted.file.disk.Disk;
import dev.jted.file.disk.FilePaths;
import dev.jted.file.encoding.Encoding;
import dev.jted.file.encoding.LineEnd;
import dev.jted.lsp.LanguageServer;
import dev.jted.lsp.ServerCopy;
import dev.jted.lsp.StandIns;
import dev.jted.lsp.WorkspaceEdit;
import dev.jted.text.Text;
import dev.jted.workspace.Workspace;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.rewrite.FileChange;
import dev.jted.workspace.rewrite.RewriteTarget;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A snapshot of the texts when a server was asked for an edit. Its answer may change only these
 * versions. The owner takes the snapshot, and any thread can check the answer against it.
 */
public final class EditSnapshot {
  private static final int MOST_OPENED = 200;

  private final Workspace workspace;
  private final ProjectServer project;
  private final LanguageServer server;
  private final long serverStart;
  private final long time = System.currentTimeMillis();
  private final Map<Buffer, Text> texts = new HashMap<>();
  private final Map<Path, RewriteTarget> open = new HashMap<>();
  private final Set<Path> unsaved = new HashSet<>();
  private final Map<Path, ServerCopy> copies = new ConcurrentHashMap<>();
  private final List<Path> openedInServer = new ArrayList<>();

  /** Takes the snapshot. The server's copies must be up to date. */
  public EditSnapshot(Workspace workspace, ProjectServer project, LanguageServer server) {
    this.workspace = workspace;
    this.project = project;
    this.server = server;
    this.serverStart = project.startTime();
    server.copies().all().forEach(copy -> copies.put(copy.path(), copy));
    for (Buffer buffer : workspace.buffers()) {
      if (buffer.path().isPresent() && !buffer.isLoading()) {
        Path path = FilePaths.identity(buffer.path().get());
        texts.put(buffer, buffer.text());
        open.put(path, RewriteTarget.of(buffer));
        if (buffer.isModified()) {
          unsaved.add(path);
        }
      }
    }
  }

  /** The name of a buffer that has been edited since. */
  public Optional<String> editedSince() {
    return texts.entrySet().stream()
        .filter(then -> !then.getKey().text().equals(then.getValue()))
        .map(then -> then.getKey().name())
        .findAny();
  }

  /**
   * The files of an edit that the server read from disk, and may have read differently: at an
   * earlier time, or in another encoding. They should be opened in it, and the request repeated.
   */
  public Map<Path, Text> possiblyMisread(WorkspaceEdit edit) throws IOException {
    var doubtful = new HashMap<Path, Text>();
    for (WorkspaceEdit.FileStep step : edit.steps()) {
      if (step instanceof WorkspaceEdit.EditFile(Path path, _, _, _)
          && !copies.containsKey(path)
          && Files.isRegularFile(path)
          && doubtful.size() < MOST_OPENED) {
        Contents contents = read(target(path));
        if (contents.text().length() <= Servers.LARGEST
            && (readsOtherwise(path, contents) || isNewerThan(path, serverStart))) {
          doubtful.put(path, contents.text());
        }
      }
    }
    return doubtful;
  }

  /** Opens files in the server until {@link #closeInServer}. For the owner. */
  public void openInServer(Map<Path, Text> files) {
    files.forEach(
        (path, text) -> {
          if (server.copies().of(path).isEmpty()) {
            String language = workspace.settings().fileLanguages().of(path.toString(), text).id();
            copies.put(path, server.copies().put(path, language, text));
            openedInServer.add(path);
          }
        });
  }

  /** Closes the files that {@link #openInServer} opened. For the owner. */
  public void closeInServer() {
    openedInServer.forEach(project::closeUnlessServed);
    openedInServer.clear();
  }

  /**
   * What an edit comes to, file by file.
   *
   * @throws Refusal if any part of it cannot be done
   */
  public List<FileChange> changes(WorkspaceEdit edit) throws IOException {
    var plan = new EditPlan(this, edit.purpose());
    for (WorkspaceEdit.FileStep step : edit.steps()) {
      plan.take(step);
    }
    return plan.changes();
  }

  String name(Path path) {
    return workspace.environment().display(path);
  }

  boolean isTaken(Path path) {
    return open.containsKey(path) || Files.exists(path, LinkOption.NOFOLLOW_LINKS);
  }

  RewriteTarget target(Path path) {
    return open.getOrDefault(path, RewriteTarget.ofFile(name(path), path));
  }

  static Contents read(RewriteTarget target) throws IOException {
    Contents snapshot = target.snapshot();
    return snapshot != null ? snapshot : TextFiles.read(Objects.requireNonNull(target.path()));
  }

  /** Refuses unless the server had just these contents when it made an edit. */
  void requireKnown(Path path, Contents contents, WorkspaceEdit.EditFile edit) throws IOException {
    ServerCopy copy = edit.isForDisk() ? null : copies.get(path);
    long version = edit.version();
    if (copy == null && readsOtherwise(path, contents)) {
      throw new Refusal(
          "Nothing changed: "
              + server.name()
              + " may have misread "
              + name(path)
              + ", which is unsaved or not plain UTF-8. Open or save it, and try again.");
    }
    // TypeScript's server makes an empty file itself, and then sends the text for it.
    boolean fillsEmpty = contents.text().isEmpty() && edit.isAllAtStart();
    boolean isStale =
        copy == null
            ? !fillsEmpty && isNewerThan(path, time)
            : (version > 0 && version != copy.version()) || !copy.text().equals(contents.text());
    if (isStale) {
      throw new Refusal(
          "Nothing changed: the edit is for another version of " + name(path) + ". Try again.");
    }
  }

  private boolean readsOtherwise(Path path, Contents contents) {
    String text = contents.text().toString();
    return unsaved.contains(path)
        || !contents.format().encoding().equals(Encoding.UTF_8)
        || contents.format().lineEnd() == LineEnd.CR
        || !StandIns.hide(text).equals(text);
  }

  /**
   * Whether a file changed after a time. It goes by the ctime, since {@code mv} and {@code cp -p}
   * keep an old modification time. A time in the future, from another clock, is ignored.
   */
  private static boolean isNewerThan(Path path, long millis) throws IOException {
    String attribute = Disk.IS_UNIX ? "unix:ctime" : "lastModifiedTime";
    long changed = ((FileTime) Files.getAttribute(path, attribute)).toMillis();
    return millis < changed && changed <= System.currentTimeMillis();
  }
}
