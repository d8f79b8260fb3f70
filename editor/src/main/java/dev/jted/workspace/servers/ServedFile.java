package dev.jted.workspace.servers;

import dev.jted.lsp.LanguageServer;
import dev.jted.lsp.ServerCopy;
import dev.jted.task.Latest;
import dev.jted.task.Tasks;
import dev.jted.text.Text;
import dev.jted.workspace.buffer.Buffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A buffer with a language server. It keeps the server's copy and the problems up to date. */
@SuppressWarnings("ReferenceEquality") // Comparing texts by content could read all of them.
public final class ServedFile implements ServerStatus {
  private static final long PAUSE_MILLIS = 150;

  private final Buffer buffer;
  private final Path path;
  private final String language;
  private final ProjectServer project;
  private final Latest sending;
  private final Latest placing;

  ServedFile(Tasks tasks, Buffer buffer, Path path, ProjectServer project) {
    this.buffer = buffer;
    this.path = path;
    this.language = buffer.language().id();
    this.project = project;
    this.sending = new Latest(tasks);
    this.placing = new Latest(tasks);
  }

  public Buffer buffer() {
    return buffer;
  }

  public ProjectServer project() {
    return project;
  }

  /** The file's path without links, which is what the server knows it by. */
  public Path path() {
    return path;
  }

  /**
   * The server's copy, equal to the buffer, as all its other copies then are. Empty until it is
   * ready, and when the text has just grown too large to send.
   */
  public Optional<ServerCopy> copy() {
    project.flush();
    return project
        .server()
        .flatMap(server -> server.copies().of(path))
        .filter(copy -> copy.text() == buffer.text());
  }

  boolean isSameAs(ServedFile other) {
    return project.equals(other.project)
        && path.equals(other.path)
        && language.equals(other.language);
  }

  void edited() {
    sending.after(PAUSE_MILLIS, project::flush);
  }

  void saved() {
    copy().ifPresent(copy -> copy.server().copies().saved(path));
  }

  /** Sends the text if the server's copy differs, and returns whether it did. */
  boolean send(LanguageServer server) {
    Text text = buffer.text();
    if (text.length() > Servers.LARGEST
        || server.copies().of(path).filter(copy -> copy.text() == text).isPresent()) {
      return false;
    }
    server.copies().put(path, language, text);
    return true;
  }

  /** Takes the server's findings, which may be for a text of some keys ago. */
  void takeProblems(LanguageServer server) {
    Text text = buffer.text();
    placing.compute(
        () -> ReportedProblems.in(server, path, text),
        problems ->
            buffer.document().report(ReportedProblems.moved(problems, text, buffer.text())));
  }

  void clearProblems() {
    placing.cancel();
    buffer.document().report(List.of());
  }
}
