package dev.jted.file.recovery;

import static java.nio.file.StandardOpenOption.WRITE;

import dev.jted.file.disk.Disk;
import dev.jted.file.disk.Fingerprint;
import dev.jted.file.disk.WritingProcess;
import dev.jted.file.encoding.Format;
import dev.jted.text.ChangeSet;
import dev.jted.text.Text;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one buffer's unsaved edits on the disk, for {@link Recovery} after a crash. A thread of its
 * own appends them; only {@link #flush}, {@link #close} and {@link #discard} wait for the disk.
 */
public final class Journal implements AutoCloseable {
  static final String EXTENSION = "journal";
  static final String UNNAMED = "unnamed";

  /** The largest base to store when the file has it too. */
  private static final int STORED_BASE_LIMIT = 256 * 1024;

  /** How long edits gather before one write and one sync take them all. */
  private static final Duration GATHERING = Duration.ofMillis(200);

  private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

  private final Path folder;
  private final JournalEntry.Header header;
  private final CompletableFuture<Text> base;
  private final Consumer<IOException> onFailure;
  private final Queue<ChangeSet> unwritten = new ConcurrentLinkedQueue<>();
  private final Semaphore work = new Semaphore(1);
  private volatile boolean closed;

  // Guarded by this.
  private @Nullable Path path;
  private long soundLength;
  private boolean hasBase;
  private boolean failing;

  private Journal(
      Path folder,
      JournalEntry.Header header,
      CompletableFuture<Text> base,
      Consumer<IOException> onFailure) {
    this.folder = folder;
    this.header = header;
    this.base = base;
    this.onFailure = onFailure;
  }

  /**
   * Starts a journal at a buffer's first unsaved edit.
   *
   * @param file null for an unnamed buffer
   * @param base the text that the edits apply to, which may still be loading
   * @param onFailure told, on any thread, when writing starts to fail; the next edit tries again
   */
  public static Journal start(
      Path folder,
      @Nullable Path file,
      Format format,
      CompletableFuture<Text> base,
      Consumer<IOException> onFailure) {
    var header = new JournalEntry.Header(file == null ? null : file.toAbsolutePath(), format);
    var journal = new Journal(folder, header, base, onFailure);
    var _ = base.thenRun(journal.work::release);
    Thread.ofPlatform().name("journal").daemon().start(journal::writeUntilClosed);
    return journal;
  }

  public void record(ChangeSet changes) {
    if (!closed && !changes.isEmpty()) {
      unwritten.add(changes);
      work.release();
    }
  }

  /** Returns when all recorded edits are on the disk, or their failure has been told. */
  public void flush() {
    IOException failure = tryToWrite();
    if (failure != null) {
      onFailure.accept(failure);
    }
  }

  /** Flushes, and leaves the journal to be recovered. */
  @Override
  public void close() {
    flush();
    stop();
  }

  /** Deletes the journal: its edits are saved, or not wanted. */
  public synchronized void discard() {
    stop();
    if (path != null) {
      Disk.tidy(path);
    }
  }

  /** Whether this process is still writing the journal at a path. */
  static boolean isOpen(Path journal) {
    return OPEN.contains(journal.getFileName());
  }

  private synchronized void stop() {
    closed = true;
    work.release();
    if (path != null) {
      OPEN.remove(path.getFileName());
    }
  }

  private void writeUntilClosed() {
    while (!closed) {
      work.acquireUninterruptibly();
      LockSupport.parkNanos(GATHERING.toNanos());
      work.drainPermits();
      flush();
    }
  }

  /** The failure to tell, if this is the first of a row. */
  private synchronized @Nullable IOException tryToWrite() {
    boolean wasFailing = failing;
    boolean interrupted = Thread.interrupted();
    try {
      if (!closed) {
        write();
      }
      failing = false;
      return null;
    } catch (IOException | OutOfMemoryError e) {
      failing = true;
      return wasFailing ? null : e instanceof IOException io ? io : new IOException(e);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private void write() throws IOException {
    if (path == null) {
      create();
    }
    if (!hasBase && base.isDone() && !base.isCompletedExceptionally()) {
      append(List.of(describe(base.join())));
      hasBase = true;
    }
    var edits = new ArrayList<JournalEntry>();
    unwritten.forEach(changes -> edits.add(new JournalEntry.Changes(changes)));
    if (!edits.isEmpty()) {
      append(edits);
      edits.forEach(_ -> unwritten.remove());
    }
  }

  private void create() throws IOException {
    String key = header.file() == null ? UNNAMED : Disk.key(header.file());
    path = Disk.createPrivate(folder.resolve(WritingProcess.SELF.newName(key, EXTENSION)));
    OPEN.add(path.getFileName());
    Disk.syncFolder(folder);
  }

  private JournalEntry describe(Text text) throws IOException {
    boolean onlyCopy = header.file() == null || !Files.exists(header.file());
    boolean stored = onlyCopy || text.length() <= STORED_BASE_LIMIT;
    return new JournalEntry.Base(Fingerprint.of(text), stored ? text : null);
  }

  /** Writes over whatever a failed attempt left, so that no tear hides later edits. */
  private void append(List<JournalEntry> entries) throws IOException {
    try (FileChannel channel = FileChannel.open(Objects.requireNonNull(path), WRITE)) {
      var out = new RecordWriter(Channels.newOutputStream(channel.position(soundLength)));
      if (soundLength == 0) {
        out.kind(StoredKind.JOURNAL);
        header.writeTo(out);
      }
      for (JournalEntry entry : entries) {
        entry.writeTo(out);
      }
      out.flush();
      channel.truncate(channel.position()).force(false);
      soundLength = channel.position();
    }
  }
}
