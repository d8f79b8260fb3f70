package dev.jted.workspace.locations;

import dev.jted.file.disk.FilePaths;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** A file or a folder that has a new path. Its old one is known with and without links. */
record PathRename(Path from, Path realFrom, Path to) {
  PathRename(Path from, Path to) {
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
