package dev.jted.workspace.locations;

import dev.jted.task.Job;
import dev.jted.text.ChangeSet;
import dev.jted.text.Text;
import dev.jted.workspace.buffer.Buffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Locations grouped by file. Get a new list from {@code Workspace.newLocations}, and {@link #add}
 * to it at once or bit by bit: what is added is taken to lie in the texts as they were when the
 * list was made. For the owner thread only.
 *
 * <p>It has a row for each file's name, followed by one for each of its locations.
 */
public final class LocationList {
  /** A list takes no more locations than this. */
  public static final int MOST = 200_000;

  /** What was read to find the locations. */
  public enum FoundIn {
    /** The open buffers, unsaved edits included. Files are listed by name. */
    BUFFERS,
    /** The saved files, by another program. Files are listed as it first names them. */
    SAVED_FILES
  }

  /** A file's name, or one of its locations. */
  public record ListRow(ListedFile file, Optional<ListedLocation> location) {}

  private final String title;
  private final FoundIn foundIn;
  private final Function<Path, String> names;
  private final EditLogs logs = new EditLogs();
  private final List<ListedFile> files = new ArrayList<>();

  /** The files by path, or by buffer id for a buffer with no file. */
  private final Map<Object, ListedFile> filesByKey = new HashMap<>();

  private Job filling = Job.NONE;
  private int size;
  private CompletableFuture<Boolean> filled = CompletableFuture.completedFuture(true);
  private boolean isCutShort;
  private boolean isNumbered;

  public LocationList(
      String title, FoundIn foundIn, List<Buffer> open, Function<Path, String> names) {
    this.title = title;
    this.foundIn = foundIn;
    this.names = names;
    for (Buffer buffer : open) {
      logs.follow(buffer, foundIn == FoundIn.BUFFERS ? buffer.text() : buffer.saved().text());
    }
  }

  public String title() {
    return title;
  }

  public int size() {
    return size;
  }

  public void add(Path file, List<Location> locations) {
    add(file, () -> new ListedFile(names.apply(file), file, -1, logs), locations);
  }

  public void add(Buffer buffer, List<Location> locations) {
    if (buffer.path().isPresent()) {
      add(buffer.path().get(), locations);
    } else {
      add(buffer.id(), () -> new ListedFile(buffer.name(), null, buffer.id(), logs), locations);
    }
  }

  /** Says that more is to come, from a job that is cancelled if the list is replaced first. */
  public void fillBy(Job job) {
    filling = job;
    filled = new CompletableFuture<>();
  }

  /** Says that no more will come, and cancels the job. */
  public void finish() {
    filled.complete(true);
    filling.cancel();
  }

  public boolean isFilling() {
    return !filled.isDone();
  }

  /** Completes when no more will come. */
  public CompletableFuture<Boolean> filled() {
    return filled.copy();
  }

  /** Whether locations were turned away because the list held {@link #MOST}. */
  public boolean isCutShort() {
    return isCutShort;
  }

  public List<ListedFile> files() {
    if (!isNumbered) {
      isNumbered = true;
      if (foundIn == FoundIn.BUFFERS) {
        files.sort(Comparator.comparing(ListedFile::name));
      }
      int row = 0;
      for (ListedFile file : files) {
        file.row = row;
        row += 1 + file.listed.size();
      }
    }
    return Collections.unmodifiableList(files);
  }

  public int rowCount() {
    return files.size() + size;
  }

  public ListRow row(int index) {
    List<ListedFile> numbered = files();
    int low = 0;
    for (int high = numbered.size() - 1; low < high; ) {
      int middle = (low + high + 1) >>> 1;
      if (numbered.get(middle).row <= index) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    ListedFile file = numbered.get(low);
    return new ListRow(
        file,
        index == file.row ? Optional.empty() : Optional.of(file.listed.get(index - file.row - 1)));
  }

  /** Where a row that has not been dropped now is. */
  public int indexOf(ListRow row) {
    var _ = files();
    return row.file.row + row.location.map(listed -> 1 + row.file.indexOf(listed)).orElse(0);
  }

  public void drop(ListedLocation location) {
    ListedFile file = location.file();
    if (file.listed.remove(location)) {
      size--;
      isNumbered = false;
    }
    if (file.listed.isEmpty()) {
      drop(file);
    }
  }

  public void drop(ListedFile file) {
    size -= file.listed.size();
    file.listed.clear();
    files.remove(file);
    filesByKey.values().remove(file);
    isNumbered = false;
  }

  /** Follows a buffer that has been opened since the list was made. Saying so twice is harmless. */
  public void opened(Buffer buffer) {
    logs.follow(buffer, buffer.saved().text());
  }

  /** Follows changes to a file that is not open, given by its identity. */
  public void rewritten(Path file, Text before, ChangeSet changes) {
    logs.rewritten(file, before, changes);
  }

  /** Follows a file or a folder that has been given another path. */
  public void renamed(Path from, Path to) {
    var rename = new PathRename(from, to);
    logs.renamed(rename);
    for (ListedFile file : files) {
      file.after(rename).ifPresent(path -> rename(file, path));
    }
  }

  public void closing(Buffer buffer) {
    logs.closing(buffer);
  }

  /** Stops filling and tracking, once another list has replaced this one. */
  public void close() {
    finish();
    logs.stop();
  }

  private void rename(ListedFile file, Path path) {
    file.path().ifPresent(filesByKey::remove);
    filesByKey.put(path, file);
    file.rename(path, names.apply(path));
    isNumbered = false;
  }

  private void add(Object key, Supplier<ListedFile> newFile, List<Location> locations) {
    List<Location> taken = locations.subList(0, Math.min(locations.size(), MOST - size));
    isCutShort |= taken.size() < locations.size();
    if (!taken.isEmpty()) {
      ListedFile file = filesByKey.computeIfAbsent(key, _ -> newFile.get());
      if (file.listed.isEmpty()) {
        files.add(file);
      }
      taken.forEach(file::add);
      size += taken.size();
      isNumbered = false;
    }
  }
}
