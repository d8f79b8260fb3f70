package dev.jted.file.recovery;

import dev.jted.file.disk.Disk;
import dev.jted.file.disk.Fingerprint;
import dev.jted.file.save.SafeSave;
import dev.jted.text.History;
import dev.jted.text.History.Revision;
import dev.jted.text.History.Step;
import dev.jted.text.Text;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Keeps undo histories across restarts. One is given back only for the very text it ends in. */
public final class UndoStore {
  private static final String EXTENSION = ".undo";
  private static final long FILE_CAP = 4 << 20;
  private static final long TOTAL_CAP = 64 << 20;

  /** The least that a file takes on a disk, so that the cap also bounds their number. */
  private static final long BLOCK = 16 << 10;

  private final Path folder;
  private final long fileCap;
  private final long totalCap;

  public UndoStore(Path folder) {
    this(folder, FILE_CAP, TOTAL_CAP);
  }

  UndoStore(Path folder, long fileCap, long totalCap) {
    this.folder = folder;
    this.fileCap = fileCap;
    this.totalCap = totalCap;
  }

  /** Stores the newest states that fit. {@code text} is that of state {@code current}. */
  public void save(Path file, Text text, List<Revision> revisions, int current) throws IOException {
    Path stored = pathFor(file);
    if (StoredKind.UNDO.isNewer(stored)) {
      return;
    }
    UndoWindow window = UndoWindow.of(revisions, current, fileCap);
    if (window.revisions().size() == 1) {
      Files.deleteIfExists(stored);
      return;
    }
    var bytes = new ByteArrayOutputStream();
    var out = new RecordWriter(bytes);
    out.kind(StoredKind.UNDO);
    out.fingerprint(Fingerprint.of(text));
    out.number(window.revisions().size());
    out.number(window.current());
    out.endRecord();
    for (Revision revision : window.revisions()) {
      write(revision, out);
    }
    out.flush();
    SafeSave.replace(stored, bytes.toByteArray());
    trim(stored);
  }

  /** Empty if there is none, if it is damaged, or if the text has changed since. */
  public Optional<History> load(Path file, Text text) {
    if (!Files.isDirectory(folder) || !Files.exists(pathFor(file))) {
      return Optional.empty();
    }
    try (var in = new RecordReader(pathFor(file))) {
      in.kind(StoredKind.UNDO);
      Fingerprint fingerprint = in.fingerprint();
      int count = in.index(Integer.MAX_VALUE);
      int current = in.index(count);
      in.endRecord();
      if (!fingerprint.matches(text)) {
        return Optional.empty();
      }
      var revisions = new ArrayList<Revision>();
      while (revisions.size() < count) {
        revisions.add(read(revisions.size(), in));
      }
      return Optional.of(new History(revisions, current));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  public void forget(Path file) {
    remove(pathFor(file));
  }

  private Path pathFor(Path file) {
    return folder.resolve(Disk.key(file) + EXTENSION);
  }

  private static void write(Revision revision, RecordWriter out) throws IOException {
    out.number(revision.parent());
    out.number(revision.steps().size());
    for (Step step : revision.steps()) {
      out.changes(step.forward());
      out.changes(step.backward());
    }
    out.selection(revision.before());
    out.selection(revision.after());
    out.string(revision.label());
    out.number(revision.time());
    out.endRecord();
  }

  private static Revision read(int state, RecordReader in) throws IOException {
    int parent = in.index(Math.max(1, state));
    var steps = new ArrayList<Step>();
    for (int left = in.index(Integer.MAX_VALUE); left > 0; left--) {
      steps.add(new Step(in.changes(), in.changes()));
    }
    var revision =
        new Revision(parent, steps, in.selection(), in.selection(), in.string(), in.number());
    in.endRecord();
    return revision;
  }

  /** Deletes the histories saved longest ago until all fit. */
  private void trim(Path spared) {
    record Kept(Path path, long size, Instant time) {}
    var entries = new ArrayList<Kept>();
    for (Path path : Disk.list(folder, "", EXTENSION)) {
      entries.add(new Kept(path, Math.max(BLOCK, path.toFile().length()), Disk.modified(path)));
    }
    entries.sort(Comparator.comparing(Kept::time).reversed());
    long total = 0;
    for (Kept entry : entries) {
      total += entry.size();
      if (total > totalCap && !entry.path().equals(spared)) {
        remove(entry.path());
      }
    }
  }

  private static void remove(Path stored) {
    if (!StoredKind.UNDO.isNewer(stored)) {
      Disk.tidy(stored);
    }
  }
}
