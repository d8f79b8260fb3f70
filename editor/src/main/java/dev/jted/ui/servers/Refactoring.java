package dev.jted.ui.servers;

import dev.jted.edit.Words;
import dev.jted.failure.Refusal;
import dev.jted.lsp.CodeAction;
import dev.jted.lsp.EditRequests;
import dev.jted.lsp.NameChange;
import dev.jted.lsp.ServerCopy;
import dev.jted.lsp.WorkspaceEdit;
import dev.jted.text.Range;
import dev.jted.text.Text;
import dev.jted.ui.core.Ui;
import dev.jted.ui.dialog.Picker;
import dev.jted.ui.dialog.Prompt;
import dev.jted.ui.review.Reviews;
import dev.jted.workspace.servers.EditSnapshot;
import dev.jted.workspace.servers.ServedFile;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;

/** The rename and code-action commands. */
record Refactoring(Ui ui, ServerRequests requests, Reviews reviews) {
  void rename(ServedFile file) {
    Text text = file.buffer().text();
    Range word =
        Words.wordAround(text, ui.view().selection().primary().from())
            .orElseThrow(() -> new Refusal("Put the cursor on the name to rename."));
    String old = text.string(word.from(), word.to());
    file.project().scanDisk();
    Prompt.ask(
            ui,
            "Rename to",
            old,
            name -> {
              if (!file.buffer().text().equals(text)) {
                throw new Refusal(
                    "Nothing changed: "
                        + file.buffer().name()
                        + " was edited meanwhile. Press Escape and try again.");
              } else if (!name.isBlank() && !name.equals(old)) {
                var rename = new NameChange(old, name.strip());
                ServerRequest request = requests.begin(file);
                request.whenReady(
                    file,
                    copy ->
                        new PendingEdit(
                                ui,
                                reviews,
                                request,
                                file,
                                snapshot(file, copy),
                                "Rename " + old + " to " + rename.to())
                            .ask(() -> EditRequests.rename(copy, word.from(), rename)));
              }
            })
        .selectAll();
  }

  void offerActions(ServedFile file) {
    ServerRequest request = requests.begin(file);
    request.whenReady(
        file,
        copy -> {
          EditSnapshot snapshot = snapshot(file, copy);
          request.await(
              CodeAction.over(copy, request.selection().primary()),
              actions -> {
                if (request.isInSamePlace() && actions.isEmpty()) {
                  ui.notices().info(file.project().name() + " has no action for this place.");
                } else if (request.isInSamePlace()) {
                  List<Picker.Item<CodeAction>> items =
                      Picker.items(actions, CodeAction::title, CodeAction::kind);
                  Picker.open(ui, "Code actions", items, action -> take(file, action, snapshot));
                }
              });
        });
  }

  private void take(ServedFile file, CodeAction offered, EditSnapshot snapshot) {
    var pending =
        new PendingEdit(ui, reviews, requests.begin(file), file, snapshot, offered.title());
    var resolved = new AtomicReference<>(offered);
    if (offered.isWhole()) {
      pending.apply(offered.edit());
    } else {
      pending.ask(
          () ->
              offered
                  .resolve()
                  .thenApply(
                      action -> {
                        resolved.set(action);
                        return action.edit();
                      }));
    }
    var _ =
        pending
            .outcome()
            .thenAccept(
                isApplied -> {
                  CodeAction action = Objects.requireNonNull(resolved.get());
                  if (isApplied && action.hasCommand()) {
                    ui.notices().clear();
                    ui.tasks().execute(() -> run(file, action));
                  }
                });
  }

  /** Runs an action's command. The server sends its edit as a request, and awaits the outcome. */
  private void run(ServedFile file, CodeAction action) {
    ServerRequest request = requests.begin(file);
    request.whenReady(
        file,
        copy -> {
          EditSnapshot snapshot = snapshot(file, copy);
          Function<WorkspaceEdit, CompletableFuture<Boolean>> applier =
              edit -> {
                request.stopWaiting();
                var pending =
                    new PendingEdit(
                        ui,
                        reviews,
                        new ServerRequest(ui, file.project().name()),
                        file,
                        snapshot,
                        action.title());
                pending.apply(edit);
                return pending.outcome();
              };
          request.await(
              action.runCommand(
                  edit ->
                      CompletableFuture.completedFuture(edit)
                          .thenComposeAsync(applier, ui::whenIdle)),
              _ -> {});
        });
  }

  private EditSnapshot snapshot(ServedFile file, ServerCopy copy) {
    return new EditSnapshot(ui.workspace(), file.project(), copy.server());
  }
}
