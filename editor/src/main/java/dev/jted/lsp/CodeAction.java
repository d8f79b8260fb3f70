package dev.jted.lsp;

import dev.jted.lsp.wire.Json;
import dev.jted.text.Range;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/**
 * A fix or a refactoring that a server offers: an edit, a command to run there, or both in turn.
 */
public final class CodeAction {
  private static final int LONGEST_TITLE = 300;

  private final ServerCopy copy;
  private final Json action;

  private CodeAction(ServerCopy copy, Json action) {
    this.copy = copy;
    this.action = action;
  }

  /** Those for a span and the problems on its lines, with the fixes first. */
  public static CompletableFuture<List<CodeAction>> over(ServerCopy copy, Range span) {
    List<Json> problems =
        copy.server()
            .diagnostics()
            .onLines(copy.path(), copy.text().lineOf(span.from()), copy.text().lineOf(span.to()));
    return copy.ask(
        Capability.CODE_ACTION,
        () ->
            copy.over(span).with("context", Json.object("diagnostics", problems, "triggerKind", 1)),
        answer ->
            answer.items().stream()
                .filter(item -> !item.get("disabled").isPresent())
                .map(item -> new CodeAction(copy, item))
                .sorted(
                    Comparator.comparing((CodeAction each) -> !each.kind().equals("quickfix"))
                        .thenComparing(each -> !each.action.get("isPreferred").isOn()))
                .toList());
  }

  public String title() {
    return action.get("title").text(LONGEST_TITLE).replace('\n', ' ');
  }

  /** Such as "quickfix" or "refactor"; it may be empty. */
  public String kind() {
    return action.get("kind").text(LONGEST_TITLE).replaceFirst("\\..*", "");
  }

  /**
   * Whether it came with all that it has. Otherwise the server works out its edit only when asked.
   */
  public boolean isWhole() {
    return action.get("edit").isPresent()
        || action.get("command").isText()
        || !copy.server().capabilities().resolves(Capability.CODE_ACTION);
  }

  public CompletableFuture<CodeAction> resolve() {
    return copy.server()
        .ask("codeAction/resolve", () -> action, answer -> new CodeAction(copy, answer.or(action)));
  }

  public WorkspaceEdit edit() {
    return WorkspaceEdit.of(action.get("edit"), copy.encoding());
  }

  public boolean hasCommand() {
    return action.get("command").isPresent();
  }

  /**
   * Runs the command. The applier gets each edit that the server sends meanwhile, on any thread.
   */
  public CompletableFuture<Boolean> runCommand(
      Function<WorkspaceEdit, CompletableFuture<Boolean>> applier) {
    return copy.server()
        .execute(action.get("command").isText() ? action : action.get("command"), applier);
  }
}
