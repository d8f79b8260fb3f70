package dev.jted.workspace.servers;

import dev.jted.file.disk.FilePaths;
import dev.jted.highlight.Language;
import dev.jted.lsp.LibrarySources;
import dev.jted.lsp.ServerCommand;
import dev.jted.task.Latest;
import dev.jted.workspace.Workspace;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.buffer.WorkspaceEvents;
import dev.jted.workspace.settings.Option;
import dev.jted.workspace.store.TrustedProjects;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Attaches each buffer to its language server, in trusted projects. For the owner thread only. */
public final class Servers implements AutoCloseable {
  /** The size of the largest text that is sent to a server. */
  static final long LARGEST = 2 << 20;

  /** How many servers are kept with no file open, since starting one again can take long. */
  private static final int MOST_UNUSED = 2;

  /** A buffer's server status, and what it was decided from. */
  private record Attachment(
      ServerStatus status, Optional<Path> path, Language language, boolean fits) {
    boolean holdsFor(Buffer buffer) {
      return path.equals(buffer.path())
          && language.equals(buffer.language())
          && fits == Servers.fits(buffer);
    }
  }

  private final Workspace workspace;
  private final Consumer<ServerStatus.Untrusted> onUnasked;
  private final TrustedProjects stored;
  private final Map<Path, Boolean> answers = new HashMap<>();
  private final Set<Path> announced = new HashSet<>();
  private final Map<Buffer, Attachment> attachments = new HashMap<>();
  private final List<ProjectServer> running = new ArrayList<>();

  /** Files outside any served project that a server has led to, such as a library's. */
  private final Map<Path, Path> hostRoots = new HashMap<>();

  private final Latest attaching;

  /** The listener is told once of each project that the user could be asked about. */
  public Servers(Workspace workspace, Consumer<ServerStatus.Untrusted> onUnasked) {
    this.workspace = workspace;
    this.onUnasked = onUnasked;
    this.attaching = new Latest(workspace.tasks());
    this.stored = new TrustedProjects(workspace.environment().folders().state().resolve("trusted"));
    WorkspaceEvents events = workspace.events();
    events.opened.subscribe(_ -> attachSoon());
    events.renamed.subscribe(_ -> attachSoon());
    events.committed.subscribe(edit -> edited(edit.buffer()));
    events.saved.subscribe(buffer -> served(buffer).ifPresent(ServedFile::saved));
    events.reloaded.subscribe(buffer -> served(buffer).ifPresent(ServedFile::saved));
    events.closed.subscribe(this::detach);
    events.settingsChanged.subscribe(_ -> reconsider());
    attachSoon();
  }

  public List<ProjectServer> all() {
    return List.copyOf(running);
  }

  /** Schedules each server's scan for changed files that are not open. */
  public void scanDisk() {
    running.forEach(ProjectServer::scanDisk);
  }

  private void edited(Buffer buffer) {
    served(buffer).ifPresent(ServedFile::edited);
    if (!isAttached(buffer)) {
      attachSoon();
    }
  }

  private void detach(Buffer buffer) {
    served(buffer).ifPresent(file -> file.project().remove(file));
    attachments.remove(buffer);
    stopUnused(MOST_UNUSED);
  }

  private boolean isAttached(Buffer buffer) {
    Attachment known = attachments.get(buffer);
    return known != null && known.holdsFor(buffer);
  }

  private void attachSoon() {
    attaching.after(0, this::attachAll);
  }

  private void attachAll() {
    for (Buffer buffer : workspace.buffers()) {
      if (!isAttached(buffer)
          && !buffer.isLoading()
          && attach(buffer) instanceof ServerStatus.Untrusted untrusted
          && !untrusted.isRefused()
          && announced.add(untrusted.root())) {
        onUnasked.accept(untrusted);
      }
    }
  }

  /**
   * A buffer's server as last decided. It looks nothing up and starts nothing, so drawing can ask.
   */
  public Optional<ServedFile> served(Buffer buffer) {
    Attachment known = attachments.get(buffer);
    return known != null && known.status instanceof ServedFile file
        ? Optional.of(file)
        : Optional.empty();
  }

  /** The project of a file. A home folder is none: trusting it would trust every download. */
  public Path rootOf(Path file) {
    Path real = FilePaths.identity(file);
    Path root = FilePaths.identity(workspace.projectRootOf(real));
    Path home = FilePaths.identity(workspace.environment().resolve("~/"));
    boolean isProject = real.startsWith(root) && !home.startsWith(root);
    Path own = isProject ? root : Objects.requireNonNullElse(real.getParent(), root);
    Path host = hostRoots.get(real);
    return host == null || answerFor(own).equals(Optional.of(false)) ? own : host;
  }

  /** Remembers the user's answer, and starts or stops the project's servers. */
  public void trust(Path root, boolean isTrusted) {
    answers.put(root, isTrusted);
    workspace.storage().later("remember your answer", () -> stored.remember(root, isTrusted));
    reconsider();
  }

  /**
   * Lets a project's servers also serve a file that one of them has led to, unless its own is
   * refused.
   */
  public void alsoServe(Path file, ProjectServer project) {
    if (!file.startsWith(project.root()) && workspace.find(file).flatMap(this::served).isEmpty()) {
      hostRoots.put(file, project.root());
    }
  }

  @Override
  public void close() {
    attaching.cancel();
    running.forEach(ProjectServer::stop);
  }

  private void reconsider() {
    workspace.buffers().stream().filter(attachments::containsKey).forEach(this::attach);
    stopUnused(0);
  }

  /** Stops the servers that have no files, except the most recently started. */
  private void stopUnused(int spared) {
    for (ProjectServer project :
        running.reversed().stream().filter(ProjectServer::isUnused).skip(spared).toList()) {
      project.stop();
      running.remove(project);
    }
  }

  /** Decides a buffer's server anew, since the user may just have installed what was missing. */
  public ServerStatus attach(Buffer buffer) {
    Optional<ServedFile> before = served(buffer);
    ServerStatus status = decide(buffer);
    if (status instanceof ServedFile file && before.filter(file::isSameAs).isPresent()) {
      status = before.get();
    } else {
      before.ifPresent(file -> file.project().remove(file));
      if (status instanceof ServedFile file) {
        file.project().add(file);
      }
    }
    attachments.put(buffer, new Attachment(status, buffer.path(), buffer.language(), fits(buffer)));
    return status;
  }

  private ServerStatus decide(Buffer buffer) {
    if (buffer.path().isEmpty()) {
      return new ServerStatus.Unserved("A language server needs a file. Save this buffer first.");
    }
    if (buffer
        .path()
        .get()
        .startsWith(FilePaths.identity(LibrarySources.folder(workspace.environment())))) {
      return new ServerStatus.Unserved(
          "This is a copy of a library's source, which no server knows.");
    }
    ServerChoice choice =
        ServerChoice.of(workspace.environment(), workspace.settings(), buffer.language());
    if (choice instanceof ServerChoice.Unavailable unavailable) {
      return new ServerStatus.Unserved(unavailable.advice());
    } else if (!fits(buffer)) {
      return new ServerStatus.Unserved(
          "Files over " + (LARGEST >> 20) + " MB are not sent to a language server.");
    }
    ServerCommand command = ((ServerChoice.Installed) choice).command();
    Path path = FilePaths.identity(buffer.path().get());
    Path root = rootOf(path);
    Optional<Boolean> answer = answerFor(root);
    if (answer.orElse(workspace.settings().get(Option.LANGUAGE_SERVERS).equals("always"))) {
      return new ServedFile(workspace.tasks(), buffer, path, serverFor(root, command));
    }
    return new ServerStatus.Untrusted(command.name(), root, answer.isPresent());
  }

  private Optional<Boolean> answerFor(Path root) {
    return Optional.ofNullable(answers.get(root)).or(() -> stored.answerFor(root));
  }

  private ProjectServer serverFor(Path root, ServerCommand command) {
    for (ProjectServer project : running) {
      if (project.runs(root, command)) {
        return project;
      }
    }
    running.add(new ProjectServer(workspace, root, command));
    return running.getLast();
  }

  private static boolean fits(Buffer buffer) {
    return !buffer.isLoading() && buffer.text().length() <= LARGEST;
  }
}
