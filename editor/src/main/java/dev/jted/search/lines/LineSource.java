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
 * @param text of a buffer. A file is read anew by each search, from the system's cache.
 * @param rank sources are ordered by this, and then by name
 */
record LineSource(
    String name, @Nullable Path path, long size, int buffer, @Nullable Text text, int rank) {
  static LineSource file(ProjectFile file) {
    return new LineSource(file.name(), file.path(), file.size(), -1, null, 0);
  }

  /** A buffer that is ordered by its place in the list. */
  static LineSource buffer(BufferSnapshot buffer, int index) {
    return new LineSource(buffer.name(), buffer.path(), 0, index, buffer.text(), index);
  }

  /** A buffer that is ordered by name, like the file that it stands for. */
  static LineSource inPlaceOfFile(String name, BufferSnapshot buffer, int index) {
    return new LineSource(name, buffer.path(), 0, index, buffer.text(), 0);
  }

  /** The path of a source that has one. */
  Path file() {
    return Objects.requireNonNull(path);
  }

  InputStream openFile() throws IOException {
    return new SizedFileStream(file(), size);
  }

  /** The order of sources whose lines are equally good. */
  int compareTo(LineSource other) {
    int order = rank != other.rank ? rank - other.rank : name.compareTo(other.name);
    return order != 0 ? order : buffer - other.buffer;
  }
}
