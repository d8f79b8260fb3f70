package dev.jted.file.recovery;

import dev.jted.failure.Failures;
import dev.jted.file.disk.Disk;
import dev.jted.file.disk.FilePaths;
import dev.jted.file.disk.Fingerprint;
import dev.jted.file.save.DamagedFileException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One run at work: it puts each file into the {@link RewriteStore}, then has it replaced. The run
 * before is given up only once a file has changed, so a run that changes nothing costs no undo.
 */
public final class RewriteLog {
  /** Replaces a file. If it fails, the file is untouched or the failure says that it is damaged. */
  @FunctionalInterface
  public interface FileWrite {
    void run() throws IOException;
  }

  private record OtherRun(KeptRun run, long size) {}

  private final RewriteStore store;
  private final Path workingFolder;
  private final boolean keeps;
  private final List<KeptRun> superseded = new ArrayList<>();

  /** The runs that may be deleted to make room, the oldest first, and what they take. */
  private final Deque<OtherRun> others = new ArrayDeque<>();

  private long othersSize;
  private @Nullable KeptRun run;
  private int count;
  private long size;

  /** Without {@code keeps} nothing is stored, but the run still takes the place of the last. */
  public RewriteLog(RewriteStore store, Path workingFolder, boolean keeps) {
    this.store = store;
    this.workingFolder = workingFolder;
    this.keeps = keeps;
    store.runsFrom(workingFolder).stream()
        .filter(earlier -> earlier.writer().isEmpty())
        .forEach(superseded::add);
  }

  public boolean keeps() {
    return keeps;
  }

  /**
   * Keeps a file, then does the write that gives it the content {@code written}. A file that cannot
   * be kept is written all the same.
   *
   * @return why the file could not be kept, if it was to be
   */
  public Optional<String> rewrite(Path file, Fingerprint written, FileWrite write)
      throws IOException {
    Optional<String> obstacle = keeps ? keep(FilePaths.identity(file), written) : Optional.empty();
    try {
      write.run();
    } catch (IOException e) {
      if (run != null && !(e instanceof DamagedFileException)) {
        Disk.tidy(run.entry(count));
        run.deleteIfEmpty();
      }
      throw e;
    }
    superseded.forEach(KeptRun::delete);
    superseded.clear();
    return obstacle;
  }

  private Optional<String> keep(Path file, Fingerprint written) throws IOException {
    Path entry = currentRun().entry(++count);
    Fingerprint before = Fingerprint.of(file);
    Optional<String> obstacle = excess(before.length());
    long needed = KeptRun.BLOCK + (obstacle.isEmpty() ? before.length() : 0);
    makeRoom(needed);
    try {
      boolean isFirst = size == 0;
      new KeptFile(entry, file, before, written, obstacle.isEmpty()).store();
      if (isFirst) {
        Disk.syncFolder(store.folder());
        Disk.syncFolder(Disk.folderOf(store.folder()));
      }
      size += needed;
      return obstacle;
    } catch (IOException e) {
      return Optional.of("cannot keep it in " + store.folder() + ": " + Failures.cause(e));
    }
  }

  private Optional<String> excess(long length) {
    if (length > store.fileCap()) {
      return Optional.of("it is too large to keep (over " + megabytes(store.fileCap()) + ")");
    }
    return size + KeptRun.BLOCK + length > store.totalCap()
        ? Optional.of(
            "it is too large to keep (a run keeps " + megabytes(store.totalCap()) + " in all)")
        : Optional.empty();
  }

  private static String megabytes(long bytes) {
    return (bytes >> 20) + " MB";
  }

  private KeptRun currentRun() {
    if (run == null) {
      for (KeptRun other : store.allRuns()) {
        if (other.writer().isEmpty()) {
          var sized = new OtherRun(other, other.size());
          othersSize += sized.size;
          // Those that this run replaces go before any other folder's.
          if (superseded.contains(other)) {
            others.addFirst(sized);
          } else {
            others.addLast(sized);
          }
        }
      }
      run = store.newRun(workingFolder);
    }
    return run;
  }

  private void makeRoom(long needed) {
    while (othersSize + size + needed > store.totalCap() && !others.isEmpty()) {
      OtherRun oldest = others.remove();
      oldest.run.delete();
      othersSize -= oldest.size;
    }
  }
}
