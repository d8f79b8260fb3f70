package dev.jted.file.save;

import dev.jted.file.Stamp;
import dev.jted.file.disk.ByteSource;
import dev.jted.file.disk.Disk;
import dev.jted.file.disk.FilePaths;
import dev.jted.file.disk.Fingerprint;
import dev.jted.file.disk.WritingProcess;
import dev.jted.file.encoding.Codec;
import dev.jted.file.encoding.Format;
import dev.jted.file.encoding.UnencodableException;
import dev.jted.text.Text;
import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Writes files so that a kill, a full disk or a failed write loses nothing. The new content is
 * written beside the file, synced and renamed over it. Where that would lose a link, the owner or
 * an attribute, the file is overwritten in place once a backup is on the disk.
 *
 * <p>Any number of threads may save through one instance.
 */
public final class SafeSave {
  private static final String SCRATCH = ".jted";
  private static final String SCRATCH_EXTENSION = "tmp";
  private static final String BACKUP_EXTENSION = "backup1";

  private final Path backupFolder;
  private final Set<Path> sweptFolders = ConcurrentHashMap.newKeySet();

  public SafeSave(Path backupFolder) {
    this.backupFolder = backupFolder;
  }

  /** Makes missing folders. An {@link UnencodableException} leaves the file untouched. */
  public Stamp write(Path path, Text text, Format format) throws IOException {
    return write(path, encoded(text, format));
  }

  /** The bytes of a text in a format. */
  public static ByteSource encoded(Text text, Format format) {
    return out -> Codec.write(text, format, out);
  }

  /**
   * Content that may replace only the expected version of a file, or a file that is gone. The disk
   * is checked after the last byte, which leaves another program the least time and still stops the
   * write, with a {@link ChangedOnDiskException}.
   */
  public static ByteSource replacing(Path path, Stamp expected, ByteSource content) {
    return out -> {
      content.writeTo(out);
      boolean isExpected =
          Files.isReadable(path) ? expected.isCurrent(path) : expected.looksCurrent(path);
      if (!isExpected && Files.exists(path)) {
        throw new ChangedOnDiskException();
      }
    };
  }

  /** Writes raw bytes. If the content throws, the file is untouched. */
  public Stamp write(Path path, ByteSource content) throws IOException {
    Optional<String> readOnly = FilePaths.readOnlyReason(path);
    if (readOnly.isPresent()) {
      FilePaths.requireRegular(path);
      throw FilePaths.refusal(path, readOnly.get());
    }
    return writeUnlocked(path, content);
  }

  /** The same, also for a file of the user's that has no write bit. It keeps its mode. */
  public Stamp writeUnlocked(Path path, ByteSource content) throws IOException {
    Path file = FilePaths.identity(path);
    try {
      Fingerprint written = Files.notExists(file) ? create(file, content) : update(file, content);
      return new Stamp(written, Stamp.metadataOf(file));
    } catch (ClosedByInterruptException e) {
      throw (CancellationException) new CancellationException().initCause(e);
    }
  }

  /**
   * The old content of a file whose overwriting was cut short; the newest, if there are several.
   */
  public Optional<Path> interruptedBackup(Path file) {
    List<Path> backups = backups(file);
    return backups.isEmpty()
        ? Optional.empty()
        : Optional.of(Collections.max(backups, Comparator.comparing(Disk::modified)));
  }

  /** The same backup, with what else its process left. */
  public Optional<InterruptedOverwrite> interruptedOverwrite(Path file) {
    return interruptedBackup(file)
        .map(
            backup ->
                new InterruptedOverwrite(
                    file,
                    backup,
                    Stream.of(backupFolder, Disk.folderOf(file))
                        .flatMap(folder -> scratchFiles(folder).stream())
                        .filter(left -> WritingProcess.of(left).equals(WritingProcess.of(backup)))
                        .toList()));
  }

  /** Deletes what {@link #interruptedBackup} gives. Nothing else does, not even a later save. */
  public void discardBackup(Path file) throws IOException {
    Optional<Path> backup = interruptedBackup(file);
    if (backup.isPresent()) {
      Files.deleteIfExists(backup.get());
    }
  }

  /** Replaces a small state file in one step. It and its new folders are private to the user. */
  public static void replace(Path path, byte[] bytes) throws IOException {
    Path file = FilePaths.identity(path);
    Path scratch = Disk.createPrivate(newScratch(Disk.folderOf(file)));
    try {
      Disk.fill(scratch, out -> out.write(bytes));
      Disk.rename(scratch, file);
    } finally {
      Disk.tidy(scratch);
    }
  }

  private Fingerprint create(Path file, ByteSource content) throws IOException {
    Disk.createFolders(Disk.folderOf(file));
    Path scratch = Files.createFile(scratchIn(Disk.folderOf(file)));
    try {
      Fingerprint written = Disk.fill(scratch, content);
      Disk.rename(scratch, file);
      return written;
    } finally {
      Disk.tidy(scratch);
    }
  }

  private Fingerprint update(Path file, ByteSource content) throws IOException {
    FilePaths.requireRegular(file);
    Path copy = scratchIn(Disk.folderOf(file));
    try {
      if (FaithfulCopy.create(file, copy)) {
        return replaceWithCopy(file, copy, content);
      }
    } finally {
      Disk.tidy(copy);
    }
    Path staged = newPrivateScratch();
    try {
      Fingerprint written = Disk.fill(staged, content);
      overwrite(file, staged);
      return written;
    } finally {
      Disk.tidy(staged);
    }
  }

  private Fingerprint replaceWithCopy(Path file, Path copy, ByteSource content) throws IOException {
    if (!Files.isWritable(copy)) {
      WriteBit.add(copy);
    }
    Fingerprint written = Disk.fill(copy, content);
    FaithfulCopy.restoreMode(file, copy);
    try {
      Disk.rename(copy, file);
    } catch (FileSystemException e) {
      // The file is a mount point, as in a container, or another program holds it on Windows.
      overwrite(file, copy);
    }
    return written;
  }

  private void overwrite(Path file, Path source) throws IOException {
    if (Files.isWritable(file)) {
      backUpAndOverwrite(file, source);
    } else if (Files.getOwner(file).equals(Files.getOwner(source))) {
      WriteBit bit = WriteBit.add(file);
      try (bit) {
        backUpAndOverwrite(file, source);
      }
    } else {
      throw new AccessDeniedException(file.toString());
    }
  }

  private void backUpAndOverwrite(Path file, Path source) throws IOException {
    Path backup = backUp(file);
    var overwrite = new Overwrite(file);
    try {
      overwrite.with(source);
    } catch (IOException failure) {
      try {
        overwrite.undo(backup);
      } catch (IOException e) {
        throw new DamagedFileException(failure, backup);
      }
      Disk.tidy(backup);
      throw failure;
    }
    Disk.tidy(backup);
  }

  Path newPrivateScratch() throws IOException {
    return Disk.createPrivate(scratchIn(backupFolder));
  }

  /** A backup gets its name only when it is whole. */
  Path backUp(Path file) throws IOException {
    Path scratch = newPrivateScratch();
    try {
      Disk.fill(scratch, out -> Files.copy(file, out));
      Path backup =
          backupFolder.resolve(WritingProcess.SELF.newName(Disk.key(file), BACKUP_EXTENSION));
      Disk.rename(scratch, backup);
      return backup;
    } finally {
      Disk.tidy(scratch);
    }
  }

  private List<Path> backups(Path file) {
    var left = new ArrayList<Path>();
    for (Path backup : Disk.list(backupFolder, Disk.key(file), BACKUP_EXTENSION)) {
      if (WritingProcess.of(backup)
          .filter(o -> !o.equals(WritingProcess.SELF) && o.isRunning())
          .isEmpty()) {
        left.add(backup);
      }
    }
    return left;
  }

  /** Clears a folder of the scratch files of killed editors, as the first save into it does. */
  public void sweep(Path folder) {
    if (sweptFolders.add(folder)) {
      for (Path scratch : scratchFiles(folder)) {
        if (WritingProcess.of(scratch).filter(owner -> !owner.isRunning()).isPresent()) {
          Disk.tidy(scratch);
        }
      }
    }
  }

  private static List<Path> scratchFiles(Path folder) {
    return Disk.list(folder, SCRATCH + ".", "." + SCRATCH_EXTENSION);
  }

  private Path scratchIn(Path folder) {
    sweep(folder);
    return newScratch(folder);
  }

  static Path newScratch(Path folder) {
    return folder.resolve(WritingProcess.SELF.newName(SCRATCH, SCRATCH_EXTENSION));
  }
}
