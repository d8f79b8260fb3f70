package dev.jted.file.recovery;

import dev.jted.file.disk.Disk;
import dev.jted.file.disk.Fingerprint;
import dev.jted.file.save.InterruptedOverwrite;
import dev.jted.file.save.SafeSave;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What a file held before a run rewrote it. It is stored before the file is touched, so after a
 * kill the file may still hold {@code before}.
 *
 * @param entry where this is stored
 * @param hasBytes false if only the fact was stored, so that undoing can name the file
 */
public record KeptFile(
    Path entry, Path file, Fingerprint before, Fingerprint written, boolean hasBytes) {
  private static final String CHANGED = "it has changed since";

  public static KeptFile read(Path entry) throws IOException {
    if (StoredKind.REWRITE.isNewer(entry)) {
      throw new IOException("a newer jted stored it. Use that one to undo");
    }
    try (var in = new RecordReader(entry)) {
      return read(entry, in);
    }
  }

  private static KeptFile read(Path entry, RecordReader in) throws IOException {
    in.kind(StoredKind.REWRITE);
    Path file = in.path();
    if (file == null) {
      throw new RecordReader.DamageException();
    }
    var kept = new KeptFile(entry, file, in.fingerprint(), in.fingerprint(), in.flag());
    in.endRecord();
    return kept;
  }

  /** Returns once the entry is on the disk. It gets its name only when it is whole. */
  void store() throws IOException {
    Path scratch = Disk.createPrivate(entry.resolveSibling(entry.getFileName() + ".tmp"));
    try {
      Disk.fill(scratch, this::writeTo);
      Disk.rename(scratch, entry);
    } finally {
      Disk.tidy(scratch);
    }
  }

  private void writeTo(OutputStream stream) throws IOException {
    var out = new RecordWriter(stream);
    out.kind(StoredKind.REWRITE);
    out.path(file);
    out.fingerprint(before);
    out.fingerprint(written);
    out.flag(hasBytes);
    out.endRecord();
    out.flush();
    if (hasBytes) {
      Files.copy(file, stream);
    }
  }

  /**
   * Gives the file its old bytes, and then forgets them. Returns false if it had them already.
   *
   * @throws IOException with the reason why the file and this entry are left as they are
   */
  public boolean restore(SafeSave saver) throws IOException {
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new IOException(
          Files.notExists(file, LinkOption.NOFOLLOW_LINKS) ? "it is gone" : CHANGED);
    }
    Fingerprint found = Fingerprint.of(file);
    Optional<InterruptedOverwrite> interrupted = saver.interruptedOverwrite(file);
    boolean wasCutShort =
        interrupted.isPresent()
            && List.of(before, written).contains(Fingerprint.of(interrupted.get().backup()));
    boolean isDue = !found.equals(before);
    if (isDue) {
      if (!found.equals(written) && !(wasCutShort && interrupted.get().explainsFile())) {
        throw new IOException(CHANGED);
      }
      if (!hasBytes) {
        throw new IOException("it was too large to keep");
      }
      saver.write(file, out -> writeOldBytes(out, found));
    }
    if (wasCutShort) {
      saver.discardBackup(file);
    }
    saver.sweep(Disk.folderOf(file));
    Disk.tidy(entry);
    return isDue;
  }

  /** The checks come last: they still stop the save, and leave another program the least time. */
  private void writeOldBytes(OutputStream out, Fingerprint expected) throws IOException {
    try (var in = new RecordReader(entry)) {
      read(entry, in);
      if (!in.copyRest(out).equals(before)) {
        throw new IOException("its kept copy is damaged");
      }
    }
    if (!Fingerprint.of(file).equals(expected)) {
      throw new IOException(CHANGED);
    }
  }
}
