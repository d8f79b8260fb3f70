package dev.jted.search.lines;

import dev.jted.file.disk.FilePaths;
import dev.jted.project.Project;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.function.Consumer;

/** A project's files, with unsaved buffers in place of theirs. */
final class ProjectSources {
  private ProjectSources() {}

  /** Calls the consumer from several threads. Buffers of files outside the root are left out. */
  static void forEach(
      Path root, List<BufferSnapshot> unsaved, WorkingSet work, Consumer<LineSource> sources) {
    Path realRoot = FilePaths.real(root);
    var replaced = new HashSet<String>();
    for (int i = 0; i < unsaved.size(); i++) {
      BufferSnapshot buffer = unsaved.get(i);
      Path path = buffer.path() == null ? null : FilePaths.real(buffer.path());
      if (path == null) {
        sources.accept(LineSource.buffer(buffer.name(), buffer, i, work.distance(buffer.name())));
      } else if (path.startsWith(realRoot)) {
        String name = FilePaths.slashed(realRoot.relativize(path));
        replaced.add(name);
        sources.accept(LineSource.buffer(name, buffer, i, work.distance(name)));
      }
    }
    Project.walk(
        root,
        file -> {
          if (!replaced.contains(file.name())) {
            sources.accept(LineSource.file(file, work.distance(file.name())));
          }
        });
  }
}
