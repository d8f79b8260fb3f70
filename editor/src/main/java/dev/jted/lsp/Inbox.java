package dev.jted.lsp;

import dev.jted.failure.Refusal;
import dev.jted.lsp.wire.Connection;
import dev.jted.lsp.wire.Json;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Takes what a server says unasked. Only the latest of each kind of news is kept, so a flood costs
 * the editor nothing. Every question gets an answer, because some servers hang without one.
 */
final class Inbox implements Connection.Client {
  private static final int WARNING = 2;
  private static final int LONGEST_NOTICE = 130;
  private static final int LONGEST_ENTRY = 10_000;

  final Progress progress = new Progress();
  final AtomicReference<String> complaint = new AtomicReference<>("");

  /** Set only while a command of ours runs: no server edits a text of its own accord. */
  volatile @Nullable Function<WorkspaceEdit, CompletableFuture<Boolean>> applier;

  private final LanguageServer server;
  private final Json options;
  private final ServerLog log;
  private final Runnable onNews;
  private boolean hasHeardNonsense;

  Inbox(LanguageServer server, Json options, ServerLog log, Runnable onNews) {
    this.server = server;
    this.options = options;
    this.log = log;
    this.onNews = onNews;
  }

  @Override
  public void onNotification(String method, Json params) {
    switch (method) {
      case "textDocument/publishDiagnostics" -> server.diagnostics().push(params);
      case "window/logMessage" -> log.add(params.get("message").text(LONGEST_ENTRY));
      case "window/showMessage" -> show(params);
      case "$/progress" -> {
        progress.update(params);
        onNews.run();
      }
      default -> {}
    }
  }

  @Override
  public Optional<CompletableFuture<Json>> answer(String method, Json params) {
    Json answer = Json.NULL;
    switch (method) {
      case "workspace/applyEdit" -> {
        return Optional.of(
            apply(params.get("edit")).thenApply(done -> Json.object("applied", done)));
      }
      case "workspace/configuration" ->
          answer =
              Json.of(
                  params.get("items").items().stream()
                      .map(item -> section(item.get("section").text()))
                      .toList());
      case "workspace/workspaceFolders" -> answer = server.folders();
      case "client/registerCapability" -> {
        server.capabilities().register(params);
        server.diagnostics().pull();
        onNews.run();
      }
      case "client/unregisterCapability" -> server.capabilities().unregister(params);
      case "workspace/diagnostic/refresh" -> server.diagnostics().pull();
      case "window/showMessageRequest" -> show(params);
      case "window/workDoneProgress/create" -> {}
      default -> {
        return Optional.empty();
      }
    }
    return Optional.of(CompletableFuture.completedFuture(answer));
  }

  @Override
  public void onMalformedMessage() {
    if (!hasHeardNonsense) {
      hasHeardNonsense = true;
      complain("sent a message that is too long or not JSON. Such messages are skipped.");
    }
  }

  /** Never null, which silences some servers. The options may leave out the server's own name. */
  private Json section(String name) {
    return name.isEmpty()
        ? options
        : options.get(name.split("\\.", -1)).or(name.equals(server.name()) ? options : Json.EMPTY);
  }

  private CompletableFuture<Boolean> apply(Json edit) {
    Function<WorkspaceEdit, CompletableFuture<Boolean>> taker = applier;
    try {
      if (taker != null) {
        return taker
            .apply(WorkspaceEdit.of(edit, server.capabilities().encoding()))
            .exceptionally(_ -> false);
      }
      log.add("An edit that nobody asked for was turned down.");
    } catch (Refusal refusal) {
      complain(String.valueOf(refusal.getMessage()));
    }
    return CompletableFuture.completedFuture(false);
  }

  private void show(Json message) {
    if (message.get("type").number(0) <= WARNING) {
      complain(message.get("message").text(LONGEST_ENTRY));
    } else {
      log.add(message.get("message").text(LONGEST_ENTRY));
    }
  }

  private void complain(String words) {
    log.add(words);
    complaint.set(Json.of(words.strip().lines().findFirst().orElse("")).text(LONGEST_NOTICE));
    onNews.run();
  }
}
