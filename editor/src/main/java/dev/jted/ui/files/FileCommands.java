package dev.jted.ui.files;

import dev.jted.failure.Refusal;
import dev.jted.file.Contents;
import dev.jted.file.TextFiles;
import dev.jted.file.encoding.Encoding;
import dev.jted.file.encoding.Format;
import dev.jted.file.encoding.LineEnd;
import dev.jted.text.ChangeSet;
import dev.jted.text.LineEnds;
import dev.jted.text.Text;
import dev.jted.ui.Exit;
import dev.jted.ui.PaneGrid;
import dev.jted.ui.command.Topic;
import dev.jted.ui.core.PaneItem;
import dev.jted.ui.core.Ui;
import dev.jted.ui.core.Waiter;
import dev.jted.ui.dialog.Picker;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.buffer.Reload;
import dev.jted.workspace.document.EditOrigin;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** The commands that open, save and close buffers, and quit the editor. */
public record FileCommands(Ui ui, Saving saving, TabCloser closer, Consumer<Exit> exit) {
  public static void install(
      Ui ui, PaneGrid grid, Consumer<Exit> exit, Runnable suspend, Saving saving) {
    var closer = new TabCloser(ui, saving);
    new FileCommands(ui, saving, closer, exit).declare(grid, suspend);
    grid.onMiddleClick(closer::close);
  }

  private void declare(PaneGrid grid, Runnable suspend) {
    Topic topic = ui.commands().topic("Files");
    topic.command(
        "file.save",
        "Save",
        "Ctrl+S",
        () ->
            grid.item().ifPresentOrElse(PaneItem::save, () -> saving.save(ui.buffer(), () -> {})));
    topic.command(
        "file.save-as",
        "Save as",
        "Alt+S Ctrl+Shift+S",
        () -> saving.saveAs(ui.buffer(), ui.buffer().format(), () -> {}));
    topic.command("file.save-all", "Save all", "", this::saveAll);
    topic.command(
        "file.new",
        "New buffer",
        "Ctrl+T",
        () -> {
          ui.workspace().create(Text.EMPTY, Format.DEFAULT);
          ui.stack().focusCentre();
        });
    topic.command(
        "file.open",
        "Open or create a file by its path",
        "Alt+O",
        () -> PathPrompt.askWithPlace(ui, "Open", ui.navigation()::open));
    topic.command(
        "file.close",
        "Close the buffer",
        "Ctrl+W",
        () -> closer.close(ui.workspace().panes().focused().item()));
    topic.command("file.close-others", "Close the pane's other tabs", "", closer::closeOthers);
    topic.command("file.close-all", "Close all tabs", "", closer::closeAll);
    topic.command(
        "file.reopen-closed", "Reopen the last closed tab", "Alt+T Ctrl+Shift+T", closer::reopen);
    topic.onDocument(
        "file.reload",
        "Reload from disk",
        "",
        () -> reload((buffer, path) -> () -> Reload.read(path, buffer.format().encoding())));
    topic.onDocument(
        "file.reopen-encoding",
        "Reopen with another encoding",
        "",
        () ->
            pickEncoding(
                "Reopen with encoding",
                encoding -> reload((_, path) -> () -> TextFiles.read(path, encoding))));
    topic.onBuffer(
        "file.save-encoding",
        "Save with another encoding",
        "",
        () -> pickEncoding("Save with encoding", this::saveIn));
    topic.onDocument("file.save-line-ends", "Save with other line ends", "", this::pickLineEnd);
    topic.onBuffer("file.unlock", "Unlock a read-only file for editing", "", this::unlock);
    topic.command("editor.quit", "Quit", "Ctrl+Q", () -> leave(Exit.QUIT));
    topic.command(
        "editor.abort",
        "Abort: quit with status 1 and print nothing",
        "Alt+Q",
        () -> leave(Exit.ABORTED));
    topic.command(
        "editor.suspend",
        "Suspend to the shell",
        "",
        () -> {
          ui.workspace().buffers().forEach(buffer -> buffer.journal().flush());
          suspend.run();
        });
  }

  private void saveAll() {
    List<Buffer> modified = ui.workspace().buffers().stream().filter(Buffer::isModified).toList();
    saving.saveEach(
        modified.iterator(),
        () -> {
          if (modified.size() != 1) {
            ui.notices()
                .info(
                    modified.isEmpty()
                        ? "Nothing to save."
                        : "Saved " + modified.size() + " files.");
          }
        });
  }

  private void unlock() {
    Buffer buffer = ui.buffer();
    buffer.checkWritable();
    if (!buffer.document().isReadOnly()) {
      throw new Refusal(buffer.name() + " is not read-only.");
    }
    buffer.unlock();
    buffer.document().requireWritable();
    ui.notices()
        .info("Unlocked " + buffer.name() + ". If it is not yours, saving offers sudo or doas.");
  }

  private void leave(Exit how) {
    List<Buffer> buffers =
        ui.workspace().buffers().stream().filter(buffer -> !buffer.isOutput()).toList();
    UnsavedEdits.confirmClosing(
        ui,
        saving,
        buffers,
        () -> closer.closeNonBufferItems(closer.allItems(), () -> exit.accept(how)));
  }

  private void reload(BiFunction<Buffer, Path, Waiter.Work<Contents, IOException>> reading) {
    Buffer buffer = ui.buffer();
    Path path = buffer.path().orElseThrow(() -> new Refusal("This buffer has no file to read."));
    saving.reload(buffer, reading.apply(buffer, path));
  }

  private void pickEncoding(String title, Consumer<Encoding> chosen) {
    Encoding current = ui.buffer().format().encoding();
    List<Picker.Item<Encoding>> items =
        Picker.items(
            Encoding.common(), Encoding::label, each -> each.equals(current) ? "current" : "");
    Picker.open(ui, title, items, chosen);
  }

  private void saveIn(Encoding encoding) {
    Buffer buffer = ui.buffer();
    new EncodingConversion(ui, buffer)
        .to(encoding, () -> saving.save(buffer, buffer.format().with(encoding), () -> {}));
  }

  private void pickLineEnd() {
    Buffer buffer = ui.buffer();
    buffer.document().requireWritable();
    var items =
        List.of(
            new Picker.Item<>(LineEnd.LF, "LF", "Linux, macOS"),
            new Picker.Item<>(LineEnd.CRLF, "CRLF", "Windows"),
            new Picker.Item<>(LineEnd.CR, "CR", "classic Mac OS"));
    Picker.open(
        ui,
        "Save with line ends",
        items,
        lineEnd -> {
          Text text = buffer.text();
          ChangeSet changes =
              ui.waiter().run("Converting", () -> LineEnds.changes(text, lineEnd.inText()));
          buffer.convert(
              changes,
              buffer.format().with(lineEnd),
              "Line ends to " + lineEnd,
              EditOrigin.COMMAND);
          saving.save(buffer, () -> {});
        });
  }
}
