package dev.jted.ui.servers;

import dev.jted.edit.Completion;
import dev.jted.edit.Edit;
import dev.jted.edit.Insertion;
import dev.jted.edit.Snippet;
import dev.jted.failure.Refusal;
import dev.jted.lsp.CompletionItem;
import dev.jted.lsp.TextEdit;
import dev.jted.text.Change;
import dev.jted.text.ChangeSet;
import dev.jted.text.History;
import dev.jted.text.Range;
import dev.jted.text.Text;
import dev.jted.text.TextVersion;
import dev.jted.text.Tracking;
import dev.jted.ui.completion.SnippetStops;
import dev.jted.ui.completion.Suggestion;
import dev.jted.ui.core.Ui;
import dev.jted.workspace.document.EditOrigin;
import dev.jted.workspace.document.View;
import dev.jted.workspace.rewrite.LineEndFitting;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A server's completion, as a row of the list. */
final class ServerSuggestion implements Suggestion {
  private static final String LABEL = "Complete";

  /** What the items of one answer share: the text and the word that were asked about. */
  record CompletionContext(
      Ui ui, View view, Text text, Range word, TextVersion version, Runnable onAccept) {}

  private final CompletionContext context;
  private final CompletionItem item;
  private final Range span;

  /** The resolved item. It is requested once at most, so that no import is added twice. */
  private @Nullable CompletableFuture<CompletionItem> resolved;

  ServerSuggestion(CompletionContext context, CompletionItem item) {
    this.context = context;
    this.item = item;
    this.span =
        item.span()
            .orElseGet(
                () ->
                    Completion.replacedBy(
                        context.text,
                        context.word,
                        item.isSnippet()
                            ? Snippet.parse(item.text(), blank -> blank).text()
                            : item.text()));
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
   * Puts the text in at once, with the edits that go with it. If the server has yet to send those,
   * they follow when it does.
   */
  @Override
  public void accept() {
    View view = context.view;
    CompletableFuture<CompletionItem> whole = resolve();

    Range cursor = view.selection().primary();
    Range typed = context.version.map(span, Tracking.INCLUSIVE);
    var replaced =
        new Range(Math.min(cursor.from(), typed.from()), Math.max(cursor.to(), typed.to()));
    List<Change> extras = changes(item).stream().map(this::mapped).toList();
    Insertion insertion =
        Insertion.of(view.state(), replaced, item.text(), item.isSnippet(), extras);
    History history = view.document().history();
    int before = history.current();
    view.apply(insertion.edit(), LABEL, EditOrigin.SERVER);
    view.notePairs(insertion.insides());
    SnippetStops.begin(context.ui, insertion.stops());
    context.onAccept.run();
    if (extras.isEmpty()) {
      int after = history.current();
      var _ =
          whole.thenAccept(
              full -> context.ui.whenIdle(() -> addLate(full, insertion, before, after)));
    }
  }

  /**
   * Applies additional edits that arrived after the completion, which led from history state {@code
   * before} to {@code after}. They are safe where the text is the same in every version that the
   * server may have meant.
   */
  private void addLate(CompletionItem full, Insertion insertion, int before, int after) {
    View view = context.view;
    History history = view.document().history();
    List<Change> extras = changes(full);
    if (extras.isEmpty() || !history.leadsThrough(after)) {
      return;
    }
    boolean overlaps = extras.stream().anyMatch(insertion::overlaps);
    var changes = ChangeSet.of(extras.stream().map(extra -> extra.trimmed(context.text)).toList());
    if (overlaps && history.current() == after) {
      view.travel(before);
      throw Insertion.overlapping();
    } else if (overlaps
        || (!changes.isEmpty() && changes.to() > context.text.commonPrefix(view.text()))) {
      throw new Refusal(
          "The text has changed, so the edit that goes with " + label() + " was left out.");
    } else if (history.current() == after) {
      view.applyRepeatable(new Edit(changes, view.selection().map(changes)), LABEL);
    } else {
      view.apply(changes, LABEL, EditOrigin.SERVER);
    }
  }

  /** A change to the text that was asked about, carried past what has been typed since. */
  private Change mapped(Change change) {
    Tracking tracking = change.from() == change.to() ? Tracking.BEFORE : Tracking.EXCLUSIVE;
    Range now = context.version.map(new Range(change.from(), change.to()), tracking);
    return new Change(now.from(), now.to(), change.insert());
  }

  private List<Change> changes(CompletionItem source) {
    String newline = context.view.document().conventions().newline();
    return TextEdit.changes(context.text, source.extraEdits()).changes().stream()
        .map(
            change ->
                Change.replace(
                    change.from(),
                    change.to(),
                    LineEndFitting.fit(
                        context.text.slice(change.from(), change.to()),
                        change.insert().toString(),
                        newline)))
        .toList();
  }

  private CompletableFuture<CompletionItem> resolve() {
    if (resolved == null) {
      resolved = item.resolve().exceptionally(_ -> item);
      var _ = resolved.thenRun(context.ui.tasks()::wake);
    }
    return resolved;
  }
}
