package dev.jted.search.lines;

import dev.jted.search.fuzzy.Query;
import dev.jted.text.Text;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A buffer or a file to search, and what earlier searches learned about it. */
final class LineSource {
  private static final char UNDECODABLE = 0xFFFD;

  final String name;

  /** The index among the given buffers, or -1 for a file. */
  final int buffer;

  /** A buffer's text. A file is read anew by each search, from the system's cache. */
  final @Nullable Text text;

  /**
   * The path, or the root that the name starts from: a path for each file would triple the memory.
   */
  private final @Nullable Path place;

  /** Sources are ordered by this, and then by name. */
  private final int rank;

  /** A query that is known to match no line here. */
  private volatile @Nullable Query missed;

  private LineSource(String name, @Nullable Path place, int buffer, @Nullable Text text, int rank) {
    this.name = name;
    this.place = place;
    this.buffer = buffer;
    this.text = text;
    this.rank = rank;
  }

  static LineSource file(Path root, String name, Path path) {
    return new LineSource(name, isSpelled(name) ? root : path, -1, null, 0);
  }

  /** A buffer that is ordered by its place in the list. */
  static LineSource buffer(BufferSnapshot buffer, int index) {
    return new LineSource(buffer.name(), buffer.path(), index, buffer.text(), index);
  }

  /** A buffer that is ordered by name, like the file that it stands for. */
  static LineSource inPlaceOfFile(String name, BufferSnapshot buffer, int index) {
    return new LineSource(name, buffer.path(), index, buffer.text(), 0);
  }

  /**
   * Whether a path's string leads back to it. It does not if the locale cannot decode its bytes.
   */
  static boolean isSpelled(String path) {
    return path.indexOf(UNDECODABLE) < 0;
  }

  /** A file stream is the cheaper by far, but goes by a string, which cannot spell every name. */
  static InputStream open(Path file) throws IOException {
    String name = file.toString();
    return isSpelled(name) ? new FileInputStream(name) : Files.newInputStream(file);
  }

  @Nullable Path path() {
    return place != null && text == null && isSpelled(name) ? place.resolve(name) : place;
  }

  /** The order of sources whose lines are equally good. */
  int compareTo(LineSource other) {
    int order = rank != other.rank ? rank - other.rank : name.compareTo(other.name);
    return order != 0 ? order : buffer - other.buffer;
  }

  void noteMiss(Query query) {
    missed = query;
  }

  boolean mayMatch(Query query) {
    Query known = missed;
    return known == null || !query.narrows(known);
  }
}
