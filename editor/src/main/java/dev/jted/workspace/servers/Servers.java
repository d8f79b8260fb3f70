package dev.jted.workspace.servers;

import dev.jted.file.disk.FilePaths;
import dev.jted.highlight.Language;
import dev.jted.lsp.LibrarySources;
import dev.jted.lsp.ServerCommand;
import dev.jted.workspace.Workspace;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.settings.Option;
import dev.jted.workspace.settings.Settings;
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

/** Gives each buffer its server, if the user trusts its project. For the owner thread only. */
public final class Servers implements AutoCloseable {
  /** No longer text is sent to a server. */
  static final long LARGEST = 2 << 20;

  /** So many servers stay with no file open, since starting one again can take long. */
  private static final int MOST_UNUSED = 2;

  /** A service, and what it was worked out from. This is looked at after every key. */
  private record Attachment(Service service, Optional<Path> path, Language language, boolean fits) {
    boolean holdsFor(Buffer buffer) {
      return path.equals(buffer.path())
          && language.equals(buffer.language())
          && fits == Servers.fits(buffer);
    }
  }

  private final Workspace workspace;
  private final Consumer<Service.Untrusted> onUnasked;
  private final TrustedProjects stored;
  private final Map<Path, Boolean> answers = new HashMap<>();
  private final Set<Path> announced = new HashSet<>();
  private final Map<Buffer, Attachment> attachments = new HashMap<>();
  private final List<ProjectServer> running = new ArrayList<>();

  /** Files outside any served project that a server has led to, such as a library's. */
  private final Map<Path, Path> hostRoots = new HashMap<>();

  private Settings settings;

  /** The listener is told once of each project that the user could be asked about. */
  public Servers(Workspace workspace, Consumer<Service.Untrusted> onUnasked) {
    this.workspace = workspace;
    this.onUnasked = onUnasked;
    this.settings = workspace.settings();
    this.stored = new TrustedProjects(workspace.environment().folders().state().resolve("trusted"));
  }

  public List<ProjectServer> all() {
    return List.copyOf(running);
  }

  /** Has every server told of changes to files that are not open, soon. */
  public void lookAtDisk() {
    running.forEach(ProjectServer::lookAtDisk);
  }

  /** Follows the buffers and the settings. Cheap if nothing has changed. */
  public void update() {
    followSettings();
    for (Buffer buffer : List.copyOf(attachments.keySet())) {
      if (buffer.isClosed()) {
        served(buffer).ifPresent(file -> file.project().remove(file));
        attachments.remove(buffer);
        stopUnused(MOST_UNUSED);
      }
    }
    for (Buffer buffer : workspace.buffers()) {
      Attachment known = attachments.get(buffer);
      if (known != null && known.holdsFor(buffer)) {
        served(buffer).ifPresent(ServedFile::update);
      } else if (!buffer.isLoading()
          && attach(buffer) instanceof Service.Untrusted untrusted
          && !untrusted.isRefused()
          && announced.add(untrusted.root())) {
        onUnasked.accept(untrusted);
      }
    }
  }

  /** Worked out anew, since the user may just have installed what was missing. */
  public Service service(Buffer buffer) {
    followSettings();
    return attach(buffer);
  }

  /** The same, for drawing: it looks nothing up and starts nothing. */
  public Optional<ServedFile> served(Buffer buffer) {
    Attachment known = attachments.get(buffer);
    return known != null && known.service instanceof ServedFile file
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
    followSettings();
    answers.put(root, isTrusted);
    workspace.storage().later("remember your answer", () -> stored.remember(root, isTrusted));
    reconsider();
  }

  /**
   * Lets a project's servers also serve a file that one of them has led to, unless its own is
   * refused.
   */
  public void admit(Path file, ProjectServer project) {
    if (!file.startsWith(project.root()) && workspace.find(file).flatMap(this::served).isEmpty()) {
      hostRoots.put(file, project.root());
    }
  }

  @Override
  public void close() {
    running.forEach(ProjectServer::stop);
  }

  @SuppressWarnings("ReferenceEquality") // Settings are replaced whole.
  private void followSettings() {
    if (settings != workspace.settings()) {
      settings = workspace.settings();
      reconsider();
    }
  }

  private void reconsider() {
    workspace.buffers().stream().filter(attachments::containsKey).forEach(this::attach);
    stopUnused(0);
  }

  /** Spares those that were started last. */
  private void stopUnused(int spared) {
    for (ProjectServer project :
        running.reversed().stream().filter(ProjectServer::isUnused).skip(spared).toList()) {
      project.stop();
      running.remove(project);
    }
  }

  private Service attach(Buffer buffer) {
    Optional<ServedFile> before = served(buffer);
    Service service = decide(buffer);
    if (service instanceof ServedFile file && before.filter(file::isSameAs).isPresent()) {
      service = before.get();
    } else {
      before.ifPresent(file -> file.project().remove(file));
      if (service instanceof ServedFile file) {
        file.project().add(file);
      }
    }
    attachments.put(
        buffer, new Attachment(service, buffer.path(), buffer.language(), fits(buffer)));
    return service;
  }

  private Service decide(Buffer buffer) {
    if (buffer.path().isEmpty()) {
      return new Service.Unserved("A language server needs a file. Save this buffer first.");
    }
    if (buffer
        .path()
        .get()
        .startsWith(FilePaths.identity(LibrarySources.folder(workspace.environment())))) {
      return new Service.Unserved("This is a copy of a library's source, which no server knows.");
    }
    ServerChoice choice = ServerChoice.of(workspace.environment(), settings, buffer.language());
    if (choice instanceof ServerChoice.Lacking lacking) {
      return new Service.Unserved(lacking.advice());
    } else if (!fits(buffer)) {
      return new Service.Unserved(
          "Files over " + (LARGEST >> 20) + " MB are not sent to a language server.");
    }
    ServerCommand command = ((ServerChoice.Installed) choice).command();
    Path path = FilePaths.identity(buffer.path().get());
    Path root = rootOf(path);
    Optional<Boolean> answer = answerFor(root);
    if (answer.orElse(settings.get(Option.LANGUAGE_SERVERS).equals("always"))) {
      return new ServedFile(workspace.tasks(), buffer, path, serverFor(root, command));
    }
    return new Service.Untrusted(command.name(), root, answer.isPresent());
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
