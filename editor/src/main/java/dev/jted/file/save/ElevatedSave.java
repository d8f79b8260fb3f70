package dev.jted.file.save;

import dev.jted.file.Stamp;
import dev.jted.file.disk.ByteSource;
import dev.jted.file.disk.Disk;
import dev.jted.file.disk.FilePaths;
import dev.jted.file.disk.Fingerprint;
import dev.jted.file.disk.PathText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Saves a file that only root may write. The new content and a backup are put on the disk as the
 * user. Then one fixed script, with the paths as its arguments, does what {@link SafeSave} would:
 * one call, because doas asks for the password each time, and no JVM runs as root. The outcome is
 * judged by what the file then holds.
 */
public final class ElevatedSave {
  private static final String SCRIPT = "save-as-root.sh";
  private static final int CHANGED_MEANWHILE = 3;

  /** Runs a command as root. */
  @FunctionalInterface
  public interface RootRunner {
    RootOutcome run(List<String> command) throws IOException;
  }

  /** A command's status, and the words for it if it failed. */
  public record RootOutcome(int status, String cause) {}

  private final SafeSave saver;
  private final RootRunner root;

  public ElevatedSave(SafeSave saver, RootRunner root) {
    this.saver = saver;
    this.root = root;
  }

  /** Any failure but a {@link DamagedFileException} leaves the file as it was. */
  public Stamp write(Path path, ByteSource content) throws IOException {
    Path file = FilePaths.identity(path);
    if (!PathText.absolute(file.toString()).equals(Optional.of(file))) {
      throw FilePaths.refusal(file, "its name is not UTF-8, so it cannot be passed to a program");
    }
    Path staged = saver.newPrivateScratch();
    Path script = saver.newPrivateScratch();
    try (InputStream source = ElevatedSave.class.getResourceAsStream(SCRIPT)) {
      Disk.fill(script, Objects.requireNonNull(source)::transferTo);
      Fingerprint written = Disk.fill(staged, content);
      if (Files.exists(file)) {
        update(file, staged, script);
      } else {
        requireSuccess(run(script, file, staged, ""), file, staged);
      }
      return new Stamp(written, Stamp.metadataOf(file));
    } finally {
      Disk.tidy(staged);
      Disk.tidy(script);
    }
  }

  private void update(Path file, Path staged, Path script) throws IOException {
    FilePaths.requireRegular(file);
    Path backup = saver.backUp(file);
    boolean isUntouched = false;
    try {
      RootOutcome outcome = run(script, file, staged, backup.toString());
      isUntouched = outcome.status == CHANGED_MEANWHILE;
      requireSuccess(outcome, file, staged);
    } catch (IOException failure) {
      if (!isUntouched && !holds(file, backup)) {
        throw new DamagedFileException(failure, backup);
      }
      Disk.tidy(backup);
      throw failure;
    }
    Disk.tidy(backup);
  }

  private RootOutcome run(Path script, Path file, Path staged, String backup) throws IOException {
    Path scratch = SafeSave.newScratch(Disk.folderOf(file));
    return root.run(
        List.of(
            "/bin/sh",
            script.toString(),
            file.toString(),
            staged.toString(),
            backup,
            scratch.toString()));
  }

  private static void requireSuccess(RootOutcome outcome, Path file, Path staged)
      throws IOException {
    if (outcome.status == CHANGED_MEANWHILE) {
      throw new ChangedOnDiskException();
    }
    // Root's umask may have made a new file one that the user cannot read.
    boolean isHidden = outcome.status == 0 && Files.exists(file) && !Files.isReadable(file);
    // An interrupt can reach sudo when the script is past stopping, so the status is not the proof.
    boolean isWritten = outcome.status != 1 && outcome.status != 2 && holds(file, staged);
    if (!isWritten && !isHidden) {
      throw new IOException(outcome.status == 0 ? "it was not written" : outcome.cause);
    }
  }

  private static boolean holds(Path file, Path content) {
    try {
      return Files.isRegularFile(file) && Files.mismatch(file, content) < 0;
    } catch (IOException e) {
      return false;
    }
  }
}
