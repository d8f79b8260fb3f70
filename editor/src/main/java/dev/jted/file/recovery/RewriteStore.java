package dev.jted.file.recovery;

import dev.jted.file.disk.Disk;
import dev.jted.file.disk.WritingProcess;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;

/**
 * Keeps what {@code -i} overwrites, for {@code --undo}: the last run from each working folder. Each
 * run has a folder of its own, so runs need no lock.
 *
 * @param fileCap the size of the largest file that is kept
 * @param totalCap what all runs may take together
 */
public record RewriteStore(Path folder, long fileCap, long totalCap) {
  private static final long FILE_CAP = 128L << 20;
  private static final long TOTAL_CAP = 512L << 20;

  public RewriteStore(Path folder) {
    this(folder, FILE_CAP, TOTAL_CAP);
  }

  /** The latest first. There are several only if they overlapped in time, or one was killed. */
  public List<KeptRun> runsFrom(Path workingFolder) {
    return runs(Disk.key(workingFolder) + ".").stream()
        .sorted(Comparator.comparing(KeptRun::folder).reversed())
        .toList();
  }

  /** Those of every working folder, the oldest first. */
  List<KeptRun> allRuns() {
    return runs("").stream()
        .sorted(Comparator.comparing(run -> Disk.modified(run.folder())))
        .toList();
  }

  /** Names a run after all that there are. Its folder is made with its first entry. */
  KeptRun newRun(Path workingFolder) {
    long last = runsFrom(workingFolder).stream().mapToLong(KeptRun::number).max().orElse(0);
    String name = Disk.key(workingFolder) + "." + KeptRun.padded(last + 1);
    return new KeptRun(folder.resolve(WritingProcess.SELF.newName(name, KeptRun.EXTENSION)));
  }

  private List<KeptRun> runs(String prefix) {
    return Disk.list(folder, prefix, "." + KeptRun.EXTENSION).stream().map(KeptRun::new).toList();
  }
}
