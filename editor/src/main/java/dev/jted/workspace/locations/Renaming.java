package dev.jted.workspace.locations;

import dev.jted.file.disk.FilePaths;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** A file or a folder that has a new path. Its old one is known with and without links. */
record Renaming(Path from, Path realFrom, Path to) {
  Renaming(Path from, Path to) {
    this(from, FilePaths.identity(from), to);
  }

  /** The new path of a file, if it is or lies in what was renamed. */
  Optional<Path> of(Path file) {
    return Stream.of(from, realFrom)
        .filter(file::startsWith)
        .findFirst()
        .map(old -> to.resolve(old.relativize(file)));
  }
}
