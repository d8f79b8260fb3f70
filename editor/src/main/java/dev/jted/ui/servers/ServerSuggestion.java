package dev.jted.ui.servers;

import dev.jted.edit.Edit;
import dev.jted.edit.Insertion;
import dev.jted.failure.Refusal;
import dev.jted.lsp.CompletionItem;
import dev.jted.lsp.TextEdit;
import dev.jted.text.Change;
import dev.jted.text.ChangeSet;
import dev.jted.text.Range;
import dev.jted.text.Text;
import dev.jted.ui.PaneGrid;
import dev.jted.ui.completion.SnippetStops;
import dev.jted.ui.completion.Suggestion;
import dev.jted.ui.core.Ui;
import dev.jted.workspace.document.Document;
import dev.jted.workspace.document.EditTrail;
import dev.jted.workspace.document.View;
import dev.jted.workspace.rewrite.LineEndFitting;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A server's completion, as a row of the list. */
final class ServerSuggestion implements Suggestion {
  private static final String LABEL = "Complete";

  /**
   * What the items of one answer share: the text and the word that were asked about, and the edits
   * since.
   */
  record Occasion(
      Ui ui, PaneGrid grid, View view, Text text, Range word, EditTrail trail, Runnable onAccept) {}

  private final Occasion occasion;
  private final CompletionItem item;
  private final Range span;

  /** Asked for once at most, so that no import can come twice. */
  private @Nullable CompletableFuture<CompletionItem> resolved;

  ServerSuggestion(Occasion occasion, CompletionItem item) {
    this.occasion = occasion;
    this.item = item;
    this.span = item.span().orElse(occasion.word);
  }

  @Override
  public String label() {
    return item.label();
  }

  @Override
  public String filter() {
    return item.filter();
  }

  @Override
  public String detail(boolean isChosen) {
    return isChosen && item.detail().isEmpty() ? resolve().getNow(item).detail() : item.detail();
  }

  @Override
  public long from() {
    return span.from();
  }

  /**
   * The text goes in at once. Edits that the server has yet to send join its undo step if they can.
   */
  @Override
  public void accept() {
    View view = occasion.view;
    EditTrail trail = occasion.trail;
    CompletableFuture<CompletionItem> whole = resolve();
    Range cursor = view.selection().primary();
    long to = Math.max(cursor.to(), trail.map(span.to(), ChangeSet.Bias.AFTER));
    var replaced =
        new Range(Math.min(cursor.from(), trail.map(span.from(), ChangeSet.Bias.BEFORE)), to);
    List<Change> extras = changes(item).stream().map(trail::map).toList();
    Insertion insertion =
        Insertion.of(view.state(), replaced, item.text(), item.isSnippet(), extras);
    view.apply(insertion.edit(), LABEL);
    view.notePairs(insertion.insides());
    SnippetStops.begin(occasion.ui, occasion.grid, insertion.stops());
    occasion.onAccept.run();
    if (extras.isEmpty()) {
      int state = view.document().history().current();
      var _ = whole.thenAccept(full -> occasion.ui.whenIdle(() -> addLate(full, state)));
    }
  }

  /** They are safe where the text is the same in every version that the server may have meant. */
  private void addLate(CompletionItem full, int state) {
    View view = occasion.view;
    var changes = ChangeSet.of(changes(full));
    Document document = view.document();
    if (changes.isEmpty() || !document.history().leadsThrough(state)) {
      return;
    } else if (changes.to() > occasion.text.commonPrefix(view.text())) {
      throw new Refusal(
          "The text has changed, so the edit that goes with " + label() + " was left out.");
    }
    if (document.history().current() == state) {
      view.applyRepeatable(new Edit(changes, view.selection().map(changes)), LABEL);
    } else {
      view.apply(changes, LABEL);
    }
  }

  private List<Change> changes(CompletionItem source) {
    String newline = occasion.view.document().conventions().newline();
    return TextEdit.changes(occasion.text, source.extraEdits()).changes().stream()
        .map(
            change ->
                Change.replace(
                        change.from(),
                        change.to(),
                        LineEndFitting.fit(
                            occasion.text.slice(change.from(), change.to()),
                            change.insert().toString(),
                            newline))
                    .trimmed(occasion.text))
        .toList();
  }

  private CompletableFuture<CompletionItem> resolve() {
    if (resolved == null) {
      resolved = item.resolve().exceptionally(_ -> item);
      var _ = resolved.thenRun(occasion.ui.tasks()::wake);
    }
    return resolved;
  }
}
