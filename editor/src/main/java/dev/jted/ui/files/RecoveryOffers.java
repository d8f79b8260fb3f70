package dev.jted.ui.files;

import dev.jted.diff.Diff;
import dev.jted.failure.Refusal;
import dev.jted.file.Contents;
import dev.jted.file.TextFiles;
import dev.jted.file.disk.FilePaths;
import dev.jted.file.encoding.Format;
import dev.jted.file.recovery.Recovery;
import dev.jted.text.ChangeSet;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import dev.jted.ui.core.Ui;
import dev.jted.ui.dialog.DiffViewer;
import dev.jted.ui.dialog.Picker;
import dev.jted.ui.dialog.Question;
import dev.jted.ui.dialog.Question.Choice;
import dev.jted.ui.draw.Labels;
import dev.jted.workspace.Storage;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.document.EditOrigin;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/** Crash recovery: offers the journals of unsaved edits and the backups that a crash left. */
public record RecoveryOffers(Ui ui) {
  public static RecoveryOffers install(Ui ui) {
    var recoveryOffers = new RecoveryOffers(ui);
    ui.commands()
        .topic("Files")
        .command("file.recover", "Recover unsaved work", "", recoveryOffers::pick);
    return recoveryOffers;
  }

  /** Looks at the files that are open, and from now on at each that is opened. */
  public void start() {
    ui.workspace().events().opened.subscribe(buffer -> ui.waiter().execute(() -> check(buffer)));
    ui.workspace().buffers().reversed().stream()
        .filter(buffer -> !buffer.isLoading())
        .forEach(this::check);
    readTabsWithLostWork();
    // No question: it would block every start, in any project.
    if (!abandoned(Recovery.unnamed(ui.workspace().storage().journals())).isEmpty()) {
      ui.notices()
          .info(
              "An unnamed buffer was left unsaved. \"Recover unsaved work\" in the palette has it.");
    }
  }

  /** Loads those of a session's deferred tabs that have something to recover. */
  private void readTabsWithLostWork() {
    List<Buffer> unread =
        ui.workspace().buffers().stream().filter(buffer -> buffer.load().isDeferred()).toList();
    if (unread.isEmpty()) {
      return;
    }
    for (Recovery found : abandoned(Recovery.all(ui.workspace().storage().journals()))) {
      for (Buffer buffer : unread) {
        if (found.file().map(FilePaths::identity).equals(buffer.path().map(FilePaths::identity))) {
          buffer.load().start();
        }
      }
    }
  }

  private void pick() {
    List<Picker.Item<Recovery>> items =
        Picker.items(
            abandoned(Recovery.all(ui.workspace().storage().journals())),
            found -> found.file().map(ui.environment()::display).orElse("Untitled"),
            found -> Labels.ago(found.time().toEpochMilli()));
    if (items.isEmpty()) {
      ui.notices().info("There is no unsaved work to recover.");
      return;
    }
    Picker.open(
            ui,
            "Recover unsaved work",
            items,
            found ->
                found
                    .file()
                    .ifPresentOrElse(
                        path -> {
                          boolean wasOpen = ui.workspace().find(path).isPresent();
                          Buffer buffer = ui.navigation().open(path);
                          if (wasOpen) {
                            offer(ui.awaitLoaded(buffer), found);
                          }
                        },
                        () -> offerUnnamed(found)))
        .ofPaths();
  }

  private void check(Buffer buffer) {
    if (buffer.path().isEmpty() || buffer.isClosed()) {
      return;
    }
    Path path = buffer.path().get();
    for (Recovery found : Recovery.find(ui.workspace().storage().journals(), path).reversed()) {
      if (!found.isLive()) {
        ui.tasks().guarded(() -> offer(buffer, found));
      } else if (found.pid() != ProcessHandle.current().pid()) {
        ui.notices()
            .error(
                buffer.name()
                    + " has unsaved edits in another jted that is still running (process "
                    + found.pid()
                    + ").");
      }
    }
    ui.workspace()
        .storage()
        .saver()
        .interruptedBackup(path)
        .ifPresent(backup -> offerBackup(buffer, path, backup));
  }

  private void offerUnnamed(Recovery found) {
    ui.tasks()
        .guarded(
            () -> {
              Recovery.Replay replay = replay(found, Text.EMPTY);
              ask(
                  "An unnamed buffer was left unsaved " + when(found, replay),
                  Text.EMPTY,
                  replay.text(),
                  () -> inNewBuffer(replay.text(), found.format()),
                  found::discard);
            });
  }

  private void offer(Buffer buffer, Recovery found) {
    Recovery.Replay replay = replay(found, buffer.saved().text());
    Text text = replay.text();
    if (text.equals(buffer.saved().text())) {
      discard(found::discard);
      return;
    }
    boolean fits = replay.basis() == Recovery.Basis.CURRENT;
    String question =
        buffer.name()
            + " has unsaved edits from "
            + when(found, replay)
            + (fits
                ? ""
                : "\nThe file has changed or gone since, so they would open in a new buffer.");
    ask(
        question,
        buffer.saved().text(),
        text,
        () -> fits ? inPlace(buffer, text) : inNewBuffer(text, found.format()),
        found::discard);
  }

  private void offerBackup(Buffer buffer, Path path, Path backup) {
    try {
      Contents old = ui.waiter().run("Reading the backup", () -> TextFiles.read(backup));
      if (old.stamp().isCurrent(path)) {
        // The save never came to write, as when the editor was killed at a password prompt.
        ui.workspace().storage().saver().discardBackup(path);
        return;
      }
      ask(
          "A save of "
              + buffer.name()
              + " was cut short and may have damaged it. Its earlier content was kept.",
          buffer.text(),
          old.text(),
          () -> {
            buffer.use(old.format());
            return inPlace(buffer, old.text());
          },
          () -> ui.workspace().storage().saver().discardBackup(path));
    } catch (IOException e) {
      ui.notices().report(Refusal.cannot("read the backup " + backup, e));
    }
  }

  /** Asks whether to recover. The old data is discarded only once our own journal has its text. */
  private void ask(
      String question,
      Text now,
      Text recovered,
      Supplier<Buffer> recover,
      Storage.StorageTask discarding) {
    Question.ask(
            ui,
            question,
            new Choice(
                "r",
                "recover",
                () -> {
                  recover.get().journal().flush();
                  discard(discarding);
                  ui.notices().info("Recovered. It is not saved yet.");
                }),
            new Choice(
                "d",
                "see the difference",
                () ->
                    DiffViewer.open(
                        ui,
                        "From the text now (-) to the recovered one (+)",
                        now,
                        recovered,
                        () -> ask(question, now, recovered, recover, discarding))),
            // Not a letter: this question may come up while the user is typing.
            new Choice("Delete", "discard", () -> discard(discarding)))
        .onEscape(() -> ui.notices().info("Kept for later. It will be offered again."));
  }

  private Buffer inPlace(Buffer buffer, Text text) {
    if (buffer.document().isReadOnly()) {
      buffer.unlock();
    }
    if (buffer.document().isReadOnly()) {
      return inNewBuffer(text, buffer.format());
    }
    ui.workspace().show(buffer);
    ChangeSet changes = Diff.changes(buffer.text(), text);
    buffer.document().edit(changes, "Recover", EditOrigin.DISK);
    if (!changes.isEmpty()) {
      ui.view().jump(Selection.at(changes.to() + changes.growth()));
    }
    return buffer;
  }

  private Buffer inNewBuffer(Text text, Format format) {
    Buffer buffer = ui.buffer().isBlank() ? ui.buffer() : ui.workspace().create(Text.EMPTY, format);
    buffer.use(format);
    return inPlace(buffer, text);
  }

  private Recovery.Replay replay(Recovery found, Text current) {
    return ui.waiter()
        .runOrRefuse(
            "Reading the recovery journal", "read a recovery journal", () -> found.replay(current));
  }

  private static void discard(Storage.StorageTask discarding) {
    try {
      discarding.run();
    } catch (IOException e) {
      throw Refusal.cannot("discard the recovery data", e);
    }
  }

  private static String when(Recovery found, Recovery.Replay replay) {
    return Labels.ago(found.time().toEpochMilli())
        + (replay.torn() ? "; the very last edits were cut off." : ".");
  }

  private static List<Recovery> abandoned(List<Recovery> all) {
    return all.isEmpty() ? all : all.stream().filter(found -> !found.isLive()).toList();
  }
}
