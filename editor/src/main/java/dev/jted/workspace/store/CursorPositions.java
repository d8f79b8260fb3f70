package dev.jted.workspace.store;

import dev.jted.file.disk.FilePaths;
import dev.jted.text.Position;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Where the cursor was in recent files. An entry reads {@code LINE:COLUMN PATH}. */
public final class CursorPositions {
  private static final int MOST = 300;

  private final StoredList list;

  public CursorPositions(Path file) {
    this.list = new StoredList(file, MOST);
  }

  public Optional<Position> of(Path file) {
    String name = FilePaths.identity(file).toString();
    for (String entry : list.entries()) {
      if (pathOf(entry).equals(name)) {
        return Position.parse(entry.substring(0, entry.length() - name.length()));
      }
    }
    return Optional.empty();
  }

  /** The files' real paths, the latest first. */
  public List<String> recent() {
    return list.entries().stream().map(CursorPositions::pathOf).toList();
  }

  /**
   * Stores a position, except in git's own files, such as a commit message, which are transient.
   */
  public void remember(Path file, Position position) throws IOException {
    String name = FilePaths.identity(file).toString();
    if (Files.exists(file) && !name.contains(File.separator + ".git" + File.separator)) {
      list.add(position + " " + name, entry -> pathOf(entry).equals(name));
    }
  }

  private static String pathOf(String entry) {
    return entry.substring(entry.indexOf(' ') + 1);
  }
}
