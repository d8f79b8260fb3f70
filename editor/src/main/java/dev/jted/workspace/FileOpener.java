package dev.jted.workspace;

import dev.jted.edit.display.Folds.Fold;
import dev.jted.failure.Refusal;
import dev.jted.file.Loading;
import dev.jted.file.TextFiles;
import dev.jted.file.disk.FilePaths;
import dev.jted.task.Tasks;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.pane.BufferItem;
import dev.jted.workspace.settings.Option;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Opens a buffer's file: loads its text, then restores its undo history, cursor and folds. */
record FileOpener(Workspace workspace) {
  Loading begin(Path path) {
    Tasks tasks = workspace.tasks();
    try {
      // The rest starts with the next batch, so that its collections do not hold up the first
      // frame.
      return TextFiles.begin(path, rest -> tasks.execute(() -> tasks.workers().execute(rest)));
    } catch (IOException e) {
      throw Refusal.cannot("open " + workspace.environment().display(path), e);
    }
  }

  void fill(Buffer buffer, Loading loading) {
    buffer.fill(loading);
    if (workspace.settings().get(Option.REMEMBER_PLACES)) {
      buffer.choose(workspace.storage().choices().languageOf(buffer.path().orElseThrow()));
    }
    workspace.fitToFile(buffer);
    buffer
        .doubt()
        .ifPresent(doubt -> workspace.notices().info(doubt + ". " + Workspace.REOPEN_HINT));
  }

  /** Finishes opening once the file has loaded. The buffer must already have its tab. */
  void finishWhenLoaded(Buffer buffer) {
    Tasks tasks = workspace.tasks();
    CompletableFuture<?> whole = buffer.load().ready();
    if (whole.isDone()) {
      finish(buffer);
    } else {
      var _ = whole.whenCompleteAsync((_, _) -> tasks.guarded(() -> finish(buffer)), tasks);
    }
  }

  /** Reads the file of a tab from a session, and closes the tab if that fails. */
  void readOrClose(Buffer buffer) {
    Path path = buffer.path().orElseThrow();
    Loading loading;
    try {
      requirePresent(path);
      loading = begin(path);
    } catch (Refusal refusal) {
      workspace.notices().report(refusal);
      // First, so that its cursor is not noted as the file's place.
      buffer.close(false);
      workspace.closeEverywhere(buffer);
      return;
    }
    fill(buffer, loading);
    finishWhenLoaded(buffer);
  }

  private void requirePresent(Path path) {
    try {
      FilePaths.requireRegular(path);
    } catch (IOException e) {
      throw Refusal.cannot("open " + workspace.environment().display(path), e);
    }
  }

  private void finish(Buffer buffer) {
    if (buffer.isClosed()) {
      return;
    }
    buffer.load().finish();
    Path path = buffer.path().orElseThrow();
    Storage storage = workspace.storage();
    if (buffer.document().history().isUnused()) {
      if (!buffer.saved().stamp().exists()) {
        buffer.use(buffer.preferences().config().formatOfNewFile());
      } else if (workspace.settings().get(Option.KEEP_UNDO)) {
        storage.undoStore().load(path, buffer.text()).ifPresent(buffer.saved()::resume);
      }
    }
    boolean remembers = workspace.settings().get(Option.REMEMBER_PLACES);
    List<Fold> folds = remembers ? storage.choices().foldsOf(path, buffer.text()) : List.of();
    for (BufferItem tab : workspace.panes().itemsOf(buffer)) {
      tab.restorePosition(() -> remembers ? storage.places().of(path) : Optional.empty());
      if (!folds.isEmpty()) {
        tab.view().fold(tab.view().folds().with(folds).openedBy(tab.view().selection()));
      }
    }
    workspace.locations().ifPresent(list -> list.opened(buffer));
    workspace.events().opened.publish(buffer);
  }
}
