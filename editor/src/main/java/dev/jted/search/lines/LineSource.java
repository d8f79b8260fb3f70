package dev.jted.search.lines;

import dev.jted.project.ProjectFile;
import dev.jted.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A buffer or a file to search.
 *
 * @param size of a file, when it was listed
 * @param buffer the index among the given buffers, or -1 for a file
 * @param snapshot of a buffer. A file is read anew by each search, from the system's cache.
 * @param distance from what the user is working on. Of equally good lines, the nearer come first.
 *     It is 0 only for the current buffer.
 */
record LineSource(
    String name,
    @Nullable Path path,
    long size,
    int buffer,
    @Nullable BufferSnapshot snapshot,
    int distance) {
  static LineSource file(ProjectFile file, int distance) {
    return new LineSource(file.name(), file.path(), file.size(), -1, null, distance);
  }

  static LineSource buffer(String name, BufferSnapshot buffer, int index, int distance) {
    return new LineSource(name, buffer.path(), 0, index, buffer, distance);
  }

  @Nullable Text text() {
    return snapshot == null ? null : snapshot.text();
  }

  /** The path of a source that has one. */
  Path file() {
    return Objects.requireNonNull(path);
  }

  InputStream openFile() throws IOException {
    return new SizedFileStream(file(), size);
  }

  /** The order of sources whose lines are alike in all else. */
  int compareTo(LineSource other) {
    int order = name.compareTo(other.name);
    return order != 0 ? order : buffer - other.buffer;
  }
}
