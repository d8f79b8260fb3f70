package dev.jted.workspace.rewrite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A change of a file's name. With no old name the file is made, and with no new one it is removed.
 *
 * @param keptFolder a folder above the old name that stays even if the move leaves it empty
 */
public record FileMove(@Nullable Path from, @Nullable Path to, @Nullable Path keptFolder) {
  public FileMove(@Nullable Path from, @Nullable Path to) {
    this(from, to, null);
  }

  /**
   * Makes the move, and overwrites nothing. As with git, folders come and go with their files.
   *
   * @return the move that undoes it, which deletes only the folders that this one made
   */
  FileMove make() throws IOException {
    Path existing = to == null ? null : to.getParent();
    while (existing != null && !Files.exists(existing)) {
      existing = existing.getParent();
    }
    if (to == null) {
      Files.delete(Objects.requireNonNull(from));
    } else {
      Files.createDirectories(Objects.requireNonNull(to.getParent()));
      var _ = from == null ? Files.createFile(to) : Files.move(from, to);
    }
    Path folder = from == null ? null : from.getParent();
    while (folder != null
        && !folder.equals(keptFolder)
        && Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
        && folder.toFile().delete()) {
      folder = folder.getParent();
    }
    return new FileMove(to, from, existing);
  }
}
