package dev.jted.file.recovery;

import dev.jted.file.disk.Disk;
import dev.jted.file.disk.WritingProcess;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The stored side of one run that rewrote files: a folder with a {@link KeptFile} for each. Its
 * name is {@code KEY.NUMBER.OWNER.run}, and its number is above those of the runs before it.
 */
public record KeptRun(Path folder) {
  static final String EXTENSION = "run";

  private static final String ENTRY = ".kept";

  /** The least that a file takes on a disk, so that a cap also bounds their number. */
  static final long BLOCK = 4096;

  /** The last first, which is the only one that a kill can have left half done. */
  public List<Path> entries() {
    return Disk.list(folder, "", ENTRY).stream().sorted(Comparator.reverseOrder()).toList();
  }

  /** The other process that is still adding to this run, if any. */
  public Optional<WritingProcess> writer() {
    return WritingProcess.of(folder)
        .filter(process -> !process.equals(WritingProcess.SELF) && process.isRunning());
  }

  /** Deletes the folder if no entry is left, so that it does not hide an earlier run. */
  public void deleteIfEmpty() {
    if (entries().isEmpty()) {
      delete();
    }
  }

  Path entry(int index) {
    return folder.resolve(padded(index) + ENTRY);
  }

  /** Written so that names sort as their numbers do. */
  static String padded(long number) {
    return String.format(Locale.ROOT, "%010d", number);
  }

  long number() {
    String[] parts = String.valueOf(folder.getFileName()).split("\\.", -1);
    return parts[1].matches("\\d{1,18}") ? Long.parseLong(parts[1]) : 0;
  }

  long size() {
    return Disk.list(folder, "", "").stream()
        .mapToLong(file -> BLOCK + file.toFile().length())
        .sum();
  }

  /** What a later release stored stays. */
  void delete() {
    for (Path file : Disk.list(folder, "", "")) {
      if (!StoredKind.REWRITE.isNewer(file)) {
        Disk.tidy(file);
      }
    }
    Disk.tidy(folder);
  }
}
