package dev.jted.workspace.locations;

import dev.jted.file.Stamp;
import dev.jted.file.disk.FilePaths;
import dev.jted.workspace.buffer.Buffer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The locations of one file, or of one buffer that has none, in line order. */
public final class ListedFile {
  private static final Comparator<ListedLocation> IN_LINE_ORDER =
      Comparator.<ListedLocation>comparingInt(listed -> listed.found.start().line())
          .thenComparingLong(listed -> listed.found.start().column());

  final List<ListedLocation> listed = new ArrayList<>();

  /** The row of the file's name, as of the list's last numbering. */
  int row;

  private final int bufferId;
  private final EditLogs logs;
  private String name;
  private @Nullable Path path;

  /** The canonical path, found lazily: it takes system calls, and most files are never seen. */
  private @Nullable Path identity;

  /** The file's metadata when it was listed. A message has no quoted line to verify it by. */
  private @Nullable List<Object> metadata;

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

  /** The file's canonical path, which all paths to the file share. */
  public Optional<Path> identity() {
    if (identity == null && path != null) {
      identity = FilePaths.identity(path);
    }
    return Optional.ofNullable(identity);
  }

  public ListedSpans spans() {
    Optional<EditLog> log = log();
    List<Object> listedAs = metadata;
    Optional<List<Object>> openedAs = log.map(EditLog::baseMetadata);
    return new ListedSpans(
        listed.stream().map(each -> each.found).toList(),
        log.map(EditLog::snapshot).orElse(null),
        () -> openedAs.orElseGet(this::readMetadata).equals(listedAs));
  }

  Optional<EditLog> log() {
    return path == null ? logs.ofBuffer(bufferId) : identity().flatMap(logs::ofFile);
  }

  /** Where a renaming takes the file, if anywhere. */
  Optional<Path> after(PathRename rename) {
    return Stream.of(path, identity)
        .filter(Objects::nonNull)
        .flatMap(spelling -> rename.of(spelling).stream())
        .findFirst();
  }

  void rename(Path newPath, String newName) {
    path = newPath;
    name = newName;
    identity = null;
  }

  private List<Object> readMetadata() {
    try {
      return path == null ? List.of() : Stamp.metadataOf(path);
    } catch (IOException e) {
      return List.of();
    }
  }

  /** Puts a location after any others of the same place. */
  void add(Location location) {
    if (!location.isQuote() && metadata == null) {
      metadata = log().map(EditLog::baseMetadata).orElseGet(this::readMetadata);
    }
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
