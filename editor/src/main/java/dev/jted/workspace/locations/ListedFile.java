package dev.jted.workspace.locations;

import dev.jted.file.disk.FilePaths;
import dev.jted.workspace.buffer.Buffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The locations of one file, or of one buffer that has none, in line order. */
public final class ListedFile {
  private static final Comparator<ListedLocation> IN_LINE_ORDER =
      Comparator.<ListedLocation>comparingInt(listed -> listed.found.start().line())
          .thenComparingLong(listed -> listed.found.start().column());

  final List<ListedLocation> listed = new ArrayList<>();

  /** The row of the file's name, as of the list's last numbering. */
  int row;

  private final String name;
  private final @Nullable Path path;
  private final int bufferId;
  private final EditLogs logs;

  /** Looked up late: it takes system calls, and most files of a long list are never seen. */
  private @Nullable Path identity;

  ListedFile(String name, @Nullable Path path, int bufferId, EditLogs logs) {
    this.name = name;
    this.path = path;
    this.bufferId = bufferId;
    this.logs = logs;
  }

  public String name() {
    return name;
  }

  public Optional<Path> path() {
    return Optional.ofNullable(path);
  }

  /** The file's buffer, while it is open and loaded. */
  public Optional<Buffer> buffer() {
    return log().flatMap(EditLog::buffer);
  }

  public List<ListedLocation> locations() {
    return Collections.unmodifiableList(listed);
  }

  Optional<EditLog> log() {
    if (path == null) {
      return logs.ofBuffer(bufferId);
    }
    if (identity == null) {
      identity = FilePaths.identity(path);
    }
    return logs.ofFile(identity);
  }

  /** Puts a location after any others of the same place. */
  void add(Location location) {
    var added = new ListedLocation(this, location);
    boolean isLast = listed.isEmpty() || IN_LINE_ORDER.compare(listed.getLast(), added) <= 0;
    listed.add(isLast ? listed.size() : indexAfter(added), added);
  }

  int indexOf(ListedLocation location) {
    return listed.subList(0, indexAfter(location)).lastIndexOf(location);
  }

  private int indexAfter(ListedLocation location) {
    return ~Collections.binarySearch(
        listed, location, (each, sought) -> IN_LINE_ORDER.compare(each, sought) <= 0 ? -1 : 1);
  }
}
