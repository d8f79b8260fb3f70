package dev.jted.file.recovery;

import dev.jted.file.disk.Disk;
import dev.jted.file.disk.WritingProcess;
import dev.jted.file.encoding.Format;
import dev.jted.task.Interrupts;
import dev.jted.text.ChangeSet;
import dev.jted.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A journal found on the disk: unsaved edits that can be offered to the user. */
public final class Recovery {
  /** What the edits were replayed on. */
  public enum Basis {
    /** The file, which is as it was. */
    CURRENT,
    /** The text stored in the journal, because the file has changed or there was none. */
    STORED,
    /** Nothing: the file has changed and was too large to store. The text lists the edits. */
    LOST
  }

  /**
   * The recovered text.
   *
   * @param torn whether the journal's end is damaged, so that the last edits may be missing
   */
  public record Replay(Text text, Basis basis, boolean torn) {}

  private final Path path;
  private final WritingProcess owner;
  private final JournalEntry.Header header;
  private final Instant time;

  private Recovery(Path path, WritingProcess owner, JournalEntry.Header header) {
    this.path = path;
    this.owner = owner;
    this.header = header;
    this.time = Disk.modified(path);
  }

  /** The journals of a file, newest first. */
  public static List<Recovery> find(Path folder, Path file) {
    return Files.isDirectory(folder) ? list(folder, Disk.key(file)) : List.of();
  }

  public static List<Recovery> unnamed(Path folder) {
    return list(folder, Journal.UNNAMED);
  }

  public static List<Recovery> all(Path folder) {
    return list(folder, "");
  }

  private static List<Recovery> list(Path folder, String prefix) {
    var found = new ArrayList<Recovery>();
    for (Path path : Disk.list(folder, prefix, "." + Journal.EXTENSION)) {
      open(path).ifPresent(found::add);
    }
    if (found.size() > 1) {
      found.sort(Comparator.comparing(Recovery::time).reversed());
    }
    return found;
  }

  /** Nothing for a journal of a later release, or one that is torn before its first edit. */
  private static Optional<Recovery> open(Path path) {
    try (var in = new RecordReader(path)) {
      in.kind(StoredKind.JOURNAL);
      return JournalEntry.read(in) instanceof JournalEntry.Header header
          ? WritingProcess.of(path).map(owner -> new Recovery(path, owner, header))
          : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** Empty for an unnamed buffer. */
  public Optional<Path> file() {
    return Optional.ofNullable(header.file());
  }

  /** When the last edit was written. */
  public Instant time() {
    return time;
  }

  public Format format() {
    return header.format();
  }

  /** Whether an editor is still writing this journal. */
  public boolean isLive() {
    return owner.equals(WritingProcess.SELF) ? Journal.isOpen(path) : owner.isRunning();
  }

  public long pid() {
    return owner.pid();
  }

  /** Applies the edits, up to any tear, to the text they were made on. Changes nothing on disk. */
  public Replay replay(Text current) throws IOException {
    JournalEntry.Base base = null;
    var edits = new ArrayList<ChangeSet>();
    boolean torn = false;
    try (var in = new RecordReader(path)) {
      in.kind(StoredKind.JOURNAL);
      while (in.hasMore()) {
        Interrupts.check();
        switch (JournalEntry.read(in)) {
          case JournalEntry.Header _ -> {}
          case JournalEntry.Base found -> base = found;
          case JournalEntry.Changes(ChangeSet changes) -> edits.add(changes);
        }
      }
    } catch (RecordReader.DamageException e) {
      torn = true;
    }
    if (base != null && base.fingerprint().matches(current)) {
      return apply(edits, new Replay(current, Basis.CURRENT, torn));
    }
    if (base != null && base.text() != null) {
      return apply(edits, new Replay(base.text(), Basis.STORED, torn));
    }
    return new Replay(EditList.of(edits), Basis.LOST, torn);
  }

  private static Replay apply(List<ChangeSet> edits, Replay start) {
    Text text = start.text();
    for (ChangeSet changes : edits) {
      if (!changes.isEmpty() && changes.to() > text.length()) {
        return new Replay(text, start.basis(), true);
      }
      text = changes.apply(text);
    }
    return new Replay(text, start.basis(), start.torn());
  }

  /** Deletes the journal, unless another editor still depends on it. */
  public void discard() throws IOException {
    if (isLive()) {
      throw new IOException("the editor with process id " + pid() + " is still using it");
    }
    Files.deleteIfExists(path);
  }
}
