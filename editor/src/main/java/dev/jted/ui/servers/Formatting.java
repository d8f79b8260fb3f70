package dev.jted.ui.servers;

import dev.jted.edit.Conventions;
import dev.jted.edit.State;
import dev.jted.failure.Refusal;
import dev.jted.lsp.Capability;
import dev.jted.lsp.EditRequests;
import dev.jted.lsp.ServerCopy;
import dev.jted.text.ChangeSet;
import dev.jted.text.Range;
import dev.jted.text.Text;
import dev.jted.ui.core.Ui;
import dev.jted.ui.files.Saving;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.document.EditOrigin;
import dev.jted.workspace.servers.FormatterCommand;
import dev.jted.workspace.servers.MinimalEdit;
import dev.jted.workspace.servers.ServedFile;
import dev.jted.workspace.servers.Servers;
import dev.jted.workspace.settings.Option;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Formats a buffer with its one formatter: the command in the settings, or else its server. */
record Formatting(
    Ui ui, Servers servers, ProjectTrust trust, ServerRequests requests, Saving saving) {
  private static final String LABEL = "Format";

  /** How long a save waits for the formatter. A later result is saved again. */
  private static final long SAVE_MILLIS = 500;

  private static final long GIVING_UP_MILLIS = 30_000;

  /** Formats the selected lines, or the whole buffer. */
  void format() {
    Buffer buffer = ui.buffer();
    buffer.document().requireWritable();
    State state = ui.view().state();
    List<Range> ranges = state.selection().ranges();
    Optional<Range> lines =
        state.selection().isEmpty()
            ? Optional.empty()
            : Optional.of(
                new Range(
                    state.lineStartAt(ranges.getFirst().from()),
                    state.lineEndAt(Math.max(0, ranges.getLast().to() - 1))));
    String formatter = formatter(buffer);
    if (formatter.equals("none")) {
      throw new Refusal(
          "Formatting is off: see formatter." + buffer.language().id() + " in the settings.");
    } else if (!formatter.equals("auto")) {
      requests
          .begin(formatter)
          .await(
              byCommand(buffer, formatter, lines), changes -> apply(buffer, state.text(), changes));
    } else {
      trust.withServer(
          file ->
              requests
                  .begin(file)
                  .ask(
                      file,
                      copy -> byServer(buffer, copy, lines),
                      changes -> apply(buffer, state.text(), changes)));
    }
  }

  void beforeSave(Buffer buffer) {
    if (ui.settings().of(buffer.language()).get(Option.FORMAT_ON_SAVE)) {
      startOnWhole(buffer).ifPresent(result -> awaitBriefly(buffer, result));
    }
  }

  /** Starts to format a whole buffer; empty if it has no formatter that is ready. */
  private Optional<CompletableFuture<ChangeSet>> startOnWhole(Buffer buffer) {
    String formatter = formatter(buffer);
    return switch (formatter) {
      case "none" -> Optional.empty();
      case "auto" ->
          servers
              .served(buffer)
              .flatMap(ServedFile::copy)
              .filter(copy -> copy.server().capabilities().has(Capability.FORMAT))
              .map(copy -> byServer(buffer, copy, Optional.empty()));
      default -> Optional.of(byCommand(buffer, formatter, Optional.empty()));
    };
  }

  private void awaitBriefly(Buffer buffer, CompletableFuture<ChangeSet> result) {
    Text before = buffer.text();
    CompletableFuture<Optional<ChangeSet>> inTime = result.thenApply(Optional::of);
    ui.tasks().after(SAVE_MILLIS, () -> inTime.complete(Optional.empty()));
    Optional<ChangeSet> early =
        ui.waiter().<Optional<ChangeSet>, RuntimeException>await(() -> "Formatting", inTime, null);
    if (early.isPresent()) {
      buffer.document().edit(early.get(), LABEL, EditOrigin.FORMATTER);
    } else {
      ui.whenIdle(() -> afterSave(buffer, before, result));
    }
  }

  private void afterSave(Buffer buffer, Text asked, CompletableFuture<ChangeSet> result) {
    if (buffer.text().equals(asked)) {
      saveAgain(buffer, result);
      return;
    }
    result.cancel(false);
    if (!buffer.isModified()) {
      // The save itself has changed the text, by trimming blanks or in a script's hook.
      startOnWhole(buffer).ifPresent(anew -> saveAgain(buffer, anew));
    }
  }

  private void saveAgain(Buffer buffer, CompletableFuture<ChangeSet> result) {
    Text asked = buffer.text();
    var request = new ServerRequest(ui, "the formatter");
    ui.tasks().after(GIVING_UP_MILLIS, request::cancel);
    request.await(
        result,
        changes -> {
          if (!changes.isEmpty()
              && !buffer.isClosed()
              && !buffer.isModified()
              && buffer.text().equals(asked)) {
            buffer.document().edit(changes, LABEL, EditOrigin.FORMATTER);
            saving.saveUntouched(buffer);
            ui.notices().info("Formatted " + buffer.name() + ", and saved it again.");
          }
        });
    request.stopWaiting();
  }

  private String formatter(Buffer buffer) {
    String written = ui.settings().of(buffer.language()).get(Option.FORMATTER);
    return written.isEmpty() ? "none" : written;
  }

  private CompletableFuture<ChangeSet> byCommand(
      Buffer buffer, String command, Optional<Range> lines) {
    ui.settings().requireShellCommands();
    Text text = buffer.text();
    String newline = buffer.document().conventions().newline();
    Path folder =
        buffer
            .path()
            .map(servers::rootOf)
            .filter(Files::isDirectory)
            .orElseGet(ui.workspace()::projectRoot);
    String name = buffer.path().map(Path::toString).orElse("");
    var formatter = new FormatterCommand(ui.environment(), command, folder, name);
    Text saved = buffer.saved().text();
    return ui.tasks()
        .future(
            () -> MinimalEdit.ofFormatting(text, formatter.format(text, saved), newline, lines));
  }

  /** Formats by a server. One with no range formatting formats all, and the range is kept. */
  private CompletableFuture<ChangeSet> byServer(
      Buffer buffer, ServerCopy copy, Optional<Range> lines) {
    Conventions conventions = buffer.document().conventions();
    Optional<Range> part =
        lines.filter(_ -> copy.server().capabilities().has(Capability.FORMAT_RANGE));
    if (part.isEmpty() && !copy.server().capabilities().has(Capability.FORMAT)) {
      throw new Refusal(
          copy.server().name()
              + " cannot format. Set formatter."
              + buffer.language().id()
              + " to a command in the settings.");
    }
    CompletableFuture<Text> answer =
        EditRequests.format(copy, part, conventions.indentWidth(), conventions.usesTabs());
    CompletableFuture<ChangeSet> changes =
        answer.thenApplyAsync(
            text ->
                MinimalEdit.ofFormatting(
                    copy.text(),
                    text,
                    conventions.newline(),
                    part.isPresent() ? Optional.empty() : lines),
            ui.tasks().workers());
    // Cancelling a future does not reach the one that it was derived from.
    var _ = changes.whenComplete((_, _) -> answer.cancel(false));
    return changes;
  }

  private void apply(Buffer buffer, Text before, ChangeSet changes) {
    if (buffer.isClosed() || !buffer.text().equals(before)) {
      throw new Refusal("Not formatted: " + buffer.name() + " was edited meanwhile.");
    }
    ui.workspace().viewOf(buffer).apply(changes, LABEL, EditOrigin.FORMATTER);
    ui.notices().info(changes.isEmpty() ? "The formatter changes nothing." : "Formatted.");
  }
}
