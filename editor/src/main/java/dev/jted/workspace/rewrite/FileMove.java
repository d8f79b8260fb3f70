package dev.jted.workspace.rewrite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A change of a file's name. With no old name the file is made, and with no new one it is removed.
 */
public record FileMove(@Nullable Path from, @Nullable Path to) {
  FileMove inverse() {
    return new FileMove(to, from);
  }

  /** Overwrites nothing. As with git, folders come and go with the files in them. */
  void make() throws IOException {
    if (to == null) {
      Files.delete(Objects.requireNonNull(from));
    } else {
      Files.createDirectories(Objects.requireNonNull(to.getParent()));
      var _ = from == null ? Files.createFile(to) : Files.move(from, to);
    }
    Path folder = from == null ? null : from.getParent();
    while (folder != null
        && Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
        && folder.toFile().delete()) {
      folder = folder.getParent();
    }
  }
}
