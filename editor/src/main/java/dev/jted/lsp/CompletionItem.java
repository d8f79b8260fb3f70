package dev.jted.lsp;

import dev.jted.lsp.wire.Json;
import dev.jted.text.Range;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** One thing that a server offers to insert. Its spans lie in the copy that was asked about. */
public final class CompletionItem {
  private static final int MOST = 20_000;
  private static final int LONGEST_LABEL = 200;
  private static final int SNIPPET = 2;

  /** Items in the server's order. If they are partial, a longer word may bring others. */
  public record Completions(List<CompletionItem> items, boolean isPartial) {}

  private final ServerCopy copy;
  private final Json item;

  private CompletionItem(ServerCopy copy, Json item) {
    this.copy = copy;
    this.item = item;
  }

  /** The trigger is the character that made the editor ask, or empty. */
  public static CompletableFuture<Completions> at(ServerCopy copy, long offset, String trigger) {
    Json context =
        trigger.isEmpty()
            ? Json.object("triggerKind", 1)
            : Json.object("triggerKind", 2, "triggerCharacter", trigger);
    return copy.ask(
        Capability.COMPLETION,
        () -> copy.at(offset).with("context", context),
        answer ->
            new Completions(
                answer.get("items").or(answer).items().stream()
                    .filter(item -> item.get("label").isText())
                    .map(item -> Map.entry(item.get("sortText").or(item.get("label")).text(), item))
                    .sorted(Map.Entry.comparingByKey())
                    .limit(MOST)
                    .map(entry -> new CompletionItem(copy, entry.getValue()))
                    .toList(),
                answer.get("isIncomplete").isOn()));
  }

  public String label() {
    return (item.get("label").text(LONGEST_LABEL)
            + item.get("labelDetails", "detail").text(LONGEST_LABEL))
        .strip();
  }

  /** A type, or where it comes from. */
  public String detail() {
    return item.get("labelDetails", "description")
        .or(item.get("detail"))
        .text(LONGEST_LABEL)
        .replaceAll("\\s+", " ");
  }

  /** What the typed text is matched with. */
  public String filter() {
    return item.get("filterText").or(item.get("label")).text(LONGEST_LABEL).strip();
  }

  /** What it replaces, if the server says. */
  public Optional<Range> span() {
    Json range = item.get("textEdit", "range").or(item.get("textEdit", "insert"));
    return new ServerRange(range, copy.encoding()).exactlyIn(copy.text());
  }

  public String text() {
    return StandIns.restore(
        item.get("textEdit", "newText").or(item.get("insertText")).or(item.get("label")).text(),
        copy.text());
  }

  public boolean isSnippet() {
    return item.get("insertTextFormat").number(0) == SNIPPET;
  }

  /** Edits that go with it, such as an import. */
  public List<TextEdit> extraEdits() {
    return TextEdit.listOf(item.get("additionalTextEdits"), copy.encoding());
  }

  /** The same item with the detail and the edits that the server was too thrifty to send. */
  public CompletableFuture<CompletionItem> resolve() {
    return copy.server().capabilities().resolves(Capability.COMPLETION)
        ? copy.server()
            .ask(
                "completionItem/resolve",
                () -> item,
                answer -> new CompletionItem(copy, answer.or(item)))
        : CompletableFuture.completedFuture(this);
  }
}
