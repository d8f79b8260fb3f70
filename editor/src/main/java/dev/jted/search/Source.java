package dev.jted.search;

import dev.jted.text.Text;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A buffer or a file to search, and what earlier searches learned about it. */
final class Source {
  final String name;
  final @Nullable Path path;

  /** The index among the given buffers, or -1 for a file. */
  final int buffer;

  /** A buffer's text. A file is read anew by each search, from the system's cache. */
  final @Nullable Text text;

  /** Sources are ordered by this, and then by name. */
  private final int rank;

  /** A query that is known to match no line here. */
  private volatile @Nullable Query missed;

  private Source(String name, @Nullable Path path, int buffer, @Nullable Text text, int rank) {
    this.name = name;
    this.path = path;
    this.buffer = buffer;
    this.text = text;
    this.rank = rank;
  }

  static Source file(String name, Path path) {
    return new Source(name, path, -1, null, 0);
  }

  /** A buffer that is ordered by its place in the list. */
  static Source buffer(Buffer buffer, int index) {
    return new Source(buffer.name(), buffer.path(), index, buffer.text(), index);
  }

  /** A buffer that is ordered by name, like the file that it stands for. */
  static Source inPlaceOfFile(String name, Buffer buffer, int index) {
    return new Source(name, buffer.path(), index, buffer.text(), 0);
  }

  /** The order of sources whose lines are equally good. */
  int compareTo(Source other) {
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
