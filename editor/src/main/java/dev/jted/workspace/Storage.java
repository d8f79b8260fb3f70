package dev.jted.workspace;

import dev.jted.failure.Refusal;
import dev.jted.file.recovery.RewriteStore;
import dev.jted.file.recovery.UndoStore;
import dev.jted.file.save.SafeSave;
import dev.jted.system.Folders;
import dev.jted.task.Tasks;
import dev.jted.workspace.buffer.BufferJournal;
import dev.jted.workspace.store.CursorPositions;
import dev.jted.workspace.store.FileChoices;
import dev.jted.workspace.store.SessionStore;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;

/** The editor's stores in the state folder, and the safe writer for the user's files. */
public final class Storage {
  private final Path journals;
  private final SafeSave saver;
  private final UndoStore undoStore;
  private final CursorPositions places;
  private final FileChoices choices;
  private final SessionStore sessions;
  private final Tasks tasks;
  private final Notices notices;
  private CompletableFuture<?> pending = CompletableFuture.completedFuture(true);

  /** A write that nobody waits for. */
  @FunctionalInterface
  public interface StorageTask {
    void run() throws IOException;
  }

  Storage(Folders folders, Tasks tasks, Notices notices) {
    this.journals = folders.state().resolve("journals");
    this.saver = saver(folders);
    this.undoStore = new UndoStore(folders.state().resolve("undo"));
    this.places = new CursorPositions(folders.state().resolve("places"));
    this.choices = new FileChoices(folders.state().resolve("choices"));
    this.sessions = new SessionStore(folders.state().resolve("sessions"));
    this.tasks = tasks;
    this.notices = notices;
  }

  public static SafeSave saver(Folders folders) {
    return new SafeSave(folders.state().resolve("backups"));
  }

  public static RewriteStore rewrites(Folders folders) {
    return new RewriteStore(folders.state().resolve("rewrites"));
  }

  public SafeSave saver() {
    return saver;
  }

  public Path journals() {
    return journals;
  }

  public CursorPositions places() {
    return places;
  }

  FileChoices choices() {
    return choices;
  }

  SessionStore sessions() {
    return sessions;
  }

  UndoStore undoStore() {
    return undoStore;
  }

  BufferJournal newJournal() {
    return new BufferJournal(journals, failure -> warn("write the recovery journal", failure));
  }

  /** Runs a task in the background, after earlier ones. A failure reads "Cannot {@code what}". */
  public void later(String what, StorageTask task) {
    pending =
        pending.thenRunAsync(
            () -> {
              try {
                task.run();
              } catch (IOException | RuntimeException failure) {
                warn(what, failure);
              }
            },
            tasks.workers());
  }

  void awaitTasks() {
    pending.join();
  }

  private void warn(String what, Exception failure) {
    tasks.execute(() -> notices.report(Refusal.cannot(what, failure)));
  }
}
