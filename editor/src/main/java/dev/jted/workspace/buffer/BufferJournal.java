package dev.jted.workspace.buffer;

import dev.jted.file.encoding.Format;
import dev.jted.file.recovery.Journal;
import dev.jted.text.ChangeSet;
import dev.jted.text.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps a buffer's unsaved edits in a recovery journal, which exists only while there are some. */
public final class BufferJournal {
  private final Path folder;
  private final Consumer<IOException> onFailure;
  private @Nullable Journal journal;

  public BufferJournal(Path folder, Consumer<IOException> onFailure) {
    this.folder = folder;
    this.onFailure = onFailure;
  }

  /** Notes a change. The first after a {@link #discard} must be a change to {@code base}. */
  void record(ChangeSet changes, @Nullable Path file, Format format, CompletableFuture<Text> base) {
    if (journal == null) {
      journal = Journal.start(folder, file, format, base, onFailure);
    }
    journal.record(changes);
  }

  /** Waits until the unsaved edits are on the disk. */
  public void flush() {
    if (journal != null) {
      journal.flush();
    }
  }

  /** Leaves the journal for the next start to find. */
  void keep() {
    if (journal != null) {
      journal.close();
      journal = null;
    }
  }

  void discard() {
    if (journal != null) {
      journal.discard();
      journal = null;
    }
  }
}
