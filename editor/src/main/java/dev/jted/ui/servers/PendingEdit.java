package dev.jted.ui.servers;

import dev.jted.failure.Refusal;
import dev.jted.lsp.WorkspaceEdit;
import dev.jted.ui.core.Ui;
import dev.jted.ui.draw.Labels;
import dev.jted.ui.review.Reviews;
import dev.jted.workspace.document.EditOrigin;
import dev.jted.workspace.rewrite.FileChange;
import dev.jted.workspace.rewrite.Rewrite;
import dev.jted.workspace.rewrite.Tally;
import dev.jted.workspace.servers.EditSnapshot;
import dev.jted.workspace.servers.ServedFile;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/**
 * A server's workspace edit, from the request until it is applied. An edit of the current file
 * alone is applied at once, and any other is reviewed.
 */
final class PendingEdit {
  private final Ui ui;
  private final Reviews reviews;
  private final ServerRequest request;
  private final ServedFile file;
  private final EditSnapshot snapshot;
  private final String label;
  private final CompletableFuture<Boolean> outcome = new CompletableFuture<>();
  private boolean isInReview;

  PendingEdit(
      Ui ui,
      Reviews reviews,
      ServerRequest request,
      ServedFile file,
      EditSnapshot snapshot,
      String label) {
    this.ui = ui;
    this.reviews = reviews;
    this.request = request;
    this.file = file;
    this.snapshot = snapshot;
    this.label = label;
    request.atEnd(
        () -> {
          snapshot.closeInServer();
          if (!isInReview) {
            outcome.complete(false);
          }
        });
  }

  /** Completes on the owner, with whether the edit was made. */
  CompletableFuture<Boolean> outcome() {
    return outcome;
  }

  /** Requests the edit. If the server may have misread files, it is sent them and asked again. */
  void ask(Supplier<CompletableFuture<WorkspaceEdit>> question) {
    request.await(
        question.get(),
        edit ->
            request.compute(
                () -> snapshot.possiblyMisread(edit),
                doubtful -> {
                  if (doubtful.isEmpty()) {
                    apply(edit);
                  } else {
                    snapshot.openInServer(doubtful);
                    request.await(question.get(), this::apply);
                  }
                }));
  }

  void apply(WorkspaceEdit edit) {
    request.compute(() -> snapshot.changes(edit), this::make);
  }

  private void make(List<FileChange> changes) {
    snapshot
        .editedSince()
        .ifPresent(
            name -> {
              throw new Refusal(
                  "Nothing changed: "
                      + name
                      + " was edited while "
                      + file.project().name()
                      + " worked. Try again.");
            });
    if (changes.isEmpty()) {
      ui.notices().info(file.project().name() + " finds nothing to change.");
      outcome.complete(true);
    } else if (changes.size() == 1 && isPlain(changes.getFirst())) {
      Rewrite rewrite = changes.getFirst().rewrite();
      ui.workspace().viewOf(file.buffer()).apply(rewrite.changes(), label, EditOrigin.SERVER);
      Tally tally = rewrite.tally();
      ui.notices()
          .info(
              "Changed "
                  + Labels.count(tally.changed() + tally.dropped() + tally.added(), "line")
                  + ".");
      outcome.complete(true);
    } else if (request.isInSameText()) {
      isInReview = true;
      ui.stack().closePassiveOverlays();
      reviews.asOne(label, changes, outcome::complete);
    } else {
      throw new Refusal(
          "Nothing changed: you had gone on when "
              + file.project().name()
              + " answered. Try again.");
    }
  }

  private boolean isPlain(FileChange change) {
    return change.move().isEmpty()
        && change.source().bufferId() == file.buffer().id()
        && !file.buffer().isClosed()
        && file.path().startsWith(file.project().root());
  }
}
