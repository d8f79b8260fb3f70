package dev.jted.workspace.store;

import dev.jted.file.disk.FilePaths;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * The shell commands that were run in each project. An entry is the root, a newline, the command.
 */
public final class ProjectCommands {
  private static final int MOST = 300;

  private final StoredList list;

  public ProjectCommands(Path file) {
    this.list = new StoredList(file, MOST);
  }

  /** The latest first. */
  public List<String> of(Path project) {
    String prefix = prefix(project);
    return list.entries().stream()
        .filter(entry -> entry.startsWith(prefix) && entry.indexOf('\n', prefix.length()) < 0)
        .map(entry -> entry.substring(prefix.length()))
        .toList();
  }

  public void remember(Path project, String command) throws IOException {
    list.add(prefix(project) + command);
  }

  private static String prefix(Path project) {
    return FilePaths.identity(project) + "\n";
  }
}
