package dev.jted.workspace.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jted.file.disk.Disk;
import dev.jted.file.disk.FilePaths;
import dev.jted.file.save.SafeSave;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The sessions of the most recent projects, each in a private file that is replaced whole, so that
 * editors need no lock. A damaged file counts as none; one of a later version is left as it is.
 */
public record SessionStore(Path folder) {
  static final int MOST_PROJECTS = 100;
  private static final int MOST_BYTES = 1 << 20;

  /** False if no project has a session, which one look at the disk tells. */
  public boolean exists() {
    return Files.isDirectory(folder);
  }

  public Optional<StoredSession> of(Path project) {
    return SessionFormat.read(contentOf(fileOf(project)));
  }

  public void put(Path project, StoredSession session) throws IOException {
    Path file = fileOf(project);
    String before = contentOf(file);
    if (!SessionFormat.isOfLaterVersion(before)) {
      SafeSave.replace(file, SessionFormat.write(project, session).getBytes(UTF_8));
    }
    if (before.isEmpty()) {
      forgetOldest();
    }
  }

  private void forgetOldest() throws IOException {
    List<Path> oldest;
    try (Stream<Path> files = Files.list(folder)) {
      oldest =
          files
              .map(file -> new Dated(file, file.toFile().lastModified()))
              .sorted(Comparator.comparingLong(Dated::time).reversed())
              .skip(MOST_PROJECTS)
              .map(Dated::file)
              .toList();
    }
    oldest.forEach(Disk::tidy);
  }

  /** The time is taken once, since another editor may write during the sort. */
  private record Dated(Path file, long time) {}

  private Path fileOf(Path project) {
    return folder.resolve(Disk.key(project));
  }

  private static String contentOf(Path file) {
    try (InputStream in = FilePaths.openRegular(file)) {
      return new String(in.readNBytes(MOST_BYTES), UTF_8);
    } catch (IOException missingOrUnreadable) {
      return "";
    }
  }
}
