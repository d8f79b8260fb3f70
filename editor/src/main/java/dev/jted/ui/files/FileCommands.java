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
import dev.jted.ui.command.Topic;
import dev.jted.ui.core.Navigation;
import dev.jted.ui.core.Ui;
import dev.jted.ui.core.Waiter;
import dev.jted.ui.dialog.Picker;
import dev.jted.ui.dialog.Question;
import dev.jted.ui.dialog.Question.Choice;
import dev.jted.workspace.Workspace;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.buffer.Reload;
import dev.jted.workspace.pane.Pane;
import dev.jted.workspace.pane.Tab;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** Opening, saving and closing buffers, and leaving the editor. */
public final class FileCommands {
  private final Ui ui;
  private final Navigation navigation;
  private final Consumer<Exit> exit;
  private final Runnable suspend;
  private final Workspace workspace;
  private final Saving saving;

  private FileCommands(
      Ui ui, Navigation navigation, Consumer<Exit> exit, Runnable suspend, Saving saving) {
    this.ui = ui;
    this.navigation = navigation;
    this.exit = exit;
    this.suspend = suspend;
    this.workspace = ui.workspace();
    this.saving = saving;
  }

  public static void install(
      Ui ui, Navigation navigation, Consumer<Exit> exit, Runnable suspend, Saving saving) {
    new FileCommands(ui, navigation, exit, suspend, saving).declare(ui.commands().topic("Files"));
  }

  private void declare(Topic topic) {
    topic.command("file.save", "Save", "Ctrl+S", () -> saving.save(workspace.buffer(), () -> {}));
    topic.command(
        "file.save-as",
        "Save as",
        "Alt+S Ctrl+Shift+S",
        () -> saving.saveAs(workspace.buffer(), workspace.buffer().format(), () -> {}));
    topic.command("file.save-all", "Save all", "", () -> saveEach(modified().iterator()));
    topic.command(
        "file.new",
        "New buffer",
        "Ctrl+T",
        () -> {
          workspace.create(Text.EMPTY, Format.DEFAULT);
          ui.stack().focusCentre();
        });
    topic.command(
        "file.open",
        "Open or create a file by its path",
        "Alt+O",
        () -> PathPrompt.askWithPlace(ui, "Open", navigation::open));
    topic.command("file.close", "Close the buffer", "Ctrl+W", this::close);
    topic.command(
        "file.reload",
        "Reload from disk",
        "",
        () -> reload((buffer, path) -> () -> Reload.read(path, buffer.format().encoding())));
    topic.command(
        "file.reopen-encoding",
        "Reopen with another encoding",
        "",
        () ->
            pickEncoding(
                "Reopen with encoding",
                encoding -> reload((_, path) -> () -> TextFiles.read(path, encoding))));
    topic.command(
        "file.save-encoding",
        "Save with another encoding",
        "",
        () ->
            pickEncoding(
                "Save with encoding",
                encoding ->
                    saving.save(
                        workspace.buffer(), workspace.buffer().format().with(encoding), () -> {})));
    topic.command("file.save-line-ends", "Save with other line ends", "", this::pickLineEnd);
    topic.command("file.unlock", "Unlock a read-only file for editing", "", this::unlock);
    topic.command("editor.quit", "Quit", "Ctrl+Q", this::quit);
    topic.command(
        "editor.abort", "Abort: quit with status 1 and print nothing", "Alt+Q", this::abort);
    topic.command(
        "editor.suspend",
        "Suspend to the shell",
        "",
        () -> {
          workspace.buffers().forEach(buffer -> buffer.journal().flush());
          suspend.run();
        });
  }

  private List<Buffer> modified() {
    return workspace.buffers().stream().filter(Buffer::isModified).toList();
  }

  private void saveEach(Iterator<Buffer> buffers) {
    if (buffers.hasNext()) {
      Buffer buffer = buffers.next();
      if (buffer.path().isEmpty()) {
        workspace.show(buffer);
      }
      saving.save(buffer, () -> saveEach(buffers));
    }
  }

  private void unlock() {
    Buffer buffer = ui.awaitLoaded(workspace.buffer());
    buffer.checkWritable();
    if (!buffer.document().isReadOnly()) {
      throw new Refusal(buffer.name() + " is not read-only.");
    }
    buffer.unlock();
    buffer.document().requireWritable();
    ui.notices()
        .info("Unlocked " + buffer.name() + ". If it is not yours, saving offers sudo or doas.");
  }

  private void close() {
    Pane pane = workspace.panes().focused();
    Tab tab = pane.tab();
    boolean isLastTab = workspace.panes().tabsOf(tab.buffer()).size() == 1;
    if (isLastTab && tab.buffer().isOutput()) {
      throw new Refusal("This buffer is the output. Quit prints it; Abort prints nothing.");
    }
    settle(
        isLastTab ? List.of(tab.buffer()).iterator() : Collections.emptyIterator(),
        () -> workspace.close(pane, tab));
  }

  private void quit() {
    settle(othersThanOutput(), () -> exit.accept(Exit.QUIT));
  }

  private void abort() {
    settle(othersThanOutput(), () -> exit.accept(Exit.ABORTED));
  }

  private Iterator<Buffer> othersThanOutput() {
    return modified().stream().filter(buffer -> !buffer.isOutput()).iterator();
  }

  /** Asks about each buffer with unsaved edits. Nothing is given up unless all are answered. */
  private void settle(Iterator<Buffer> buffers, Runnable then) {
    if (!buffers.hasNext()) {
      then.run();
      return;
    }
    Buffer buffer = buffers.next();
    Runnable next = () -> settle(buffers, then);
    if (buffer.isModified() && !(buffer.path().isEmpty() && buffer.text().isEmpty())) {
      workspace.show(buffer);
      Question.ask(
          ui,
          "Save changes to " + buffer.name() + "? It has unsaved edits.",
          new Choice("y", "save", () -> saving.save(buffer, next)),
          new Choice("n", "don't save", next));
    } else {
      next.run();
    }
  }

  private void reload(BiFunction<Buffer, Path, Waiter.Work<Contents, IOException>> reading) {
    Buffer buffer = workspace.buffer();
    Path path = buffer.path().orElseThrow(() -> new Refusal("This buffer has no file to read."));
    saving.reload(
        buffer.isLoading() ? ui.awaitLoaded(buffer) : buffer, reading.apply(buffer, path));
  }

  private void pickEncoding(String title, Consumer<Encoding> chosen) {
    Encoding current = workspace.buffer().format().encoding();
    Picker.open(
        ui,
        title,
        Encoding.common().stream()
            .map(
                encoding ->
                    new Picker.Item<>(
                        encoding, encoding.label(), encoding.equals(current) ? "current" : ""))
            .toList(),
        chosen);
  }

  private void pickLineEnd() {
    Buffer buffer = ui.awaitLoaded(workspace.buffer());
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
              ui.waiter().run(() -> "Converting", () -> LineEnds.changes(text, lineEnd.inText()));
          buffer.convert(changes, buffer.format().with(lineEnd), "Line ends to " + lineEnd);
          saving.save(buffer, () -> {});
        });
  }
}
