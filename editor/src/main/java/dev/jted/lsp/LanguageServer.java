package dev.jted.lsp;

import dev.jted.failure.Refusal;
import dev.jted.lsp.wire.Connection;
import dev.jted.lsp.wire.Json;
import dev.jted.text.Utf8;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;

/** One run of a server, for one project. No method waits for it. */
public final class LanguageServer {
  private static final Duration TO_ANSWER = Duration.ofSeconds(60);
  private static final Duration TO_START = Duration.ofMinutes(2);
  private static final Duration TO_STOP = Duration.ofSeconds(1);

  /** A command may be waiting for the user, who is reviewing its edit. */
  private static final Duration TO_EXECUTE = Duration.ofHours(1);

  /** What has happened to a file on the disk. */
  public enum DiskEvent {
    CREATED,
    CHANGED,
    DELETED
  }

  private final String name;
  private final Path root;
  private final Json options;
  private final Connection connection;
  private final Capabilities capabilities = new Capabilities();
  private final ServerCopies copies;
  private final Diagnostics diagnostics;
  private final Inbox inbox;

  /**
   * One that is yet to be connected.
   *
   * @param onNews runs on any thread, however often, when there is something new to take or show
   */
  LanguageServer(ServerCommand command, Path root, ServerLog log, Runnable onNews) {
    this.name = command.name();
    this.root = root;
    this.options =
        Json.parse(command.userOptions())
            .orElseThrow(
                () -> new Refusal("its server-options in the settings are not a JSON object"))
            .over(Json.parse(command.usualOptions()).orElseThrow());
    this.connection = new Connection(name);
    this.copies = new ServerCopies(this, connection);
    this.diagnostics = new Diagnostics(this, onNews);
    this.inbox = new Inbox(this, options, log, onNews);
  }

  public String name() {
    return name;
  }

  public Capabilities capabilities() {
    return capabilities;
  }

  public ServerCopies copies() {
    return copies;
  }

  public Diagnostics diagnostics() {
    return diagnostics;
  }

  /** What it is working on; empty if nothing. */
  public String progress() {
    return inbox.progress.words();
  }

  /** Its latest warning for the user, once; else empty. */
  public String takeComplaint() {
    return inbox.complaint.getAndSet("");
  }

  public void tellOf(Map<Path, DiskEvent> events) {
    connection.tell(
        "workspace/didChangeWatchedFiles",
        () ->
            Json.object(
                "changes",
                events.entrySet().stream()
                    .map(
                        event ->
                            Json.object(
                                "uri", FileUris.of(event.getKey()), "type", code(event.getValue())))
                    .toList()));
  }

  /** Completes when the server may be told and asked things. */
  CompletableFuture<Boolean> connect(InputStream in, OutputStream out) {
    connection.open(in, out, inbox);
    return connection.ask(
        "initialize",
        this::greeting,
        TO_START,
        answer -> {
          capabilities.declare(answer);
          connection.tell("initialized", () -> Json.EMPTY);
          connection.tell(
              "workspace/didChangeConfiguration", () -> Json.object("settings", options));
          return true;
        });
  }

  /** Completes once it has been asked to exit, whether or not it listened. */
  CompletableFuture<?> shutDown() {
    return connection
        .ask("shutdown", () -> Json.NULL, TO_STOP, _ -> true)
        .whenComplete((_, _) -> connection.tell("exit", () -> Json.NULL));
  }

  Connection connection() {
    return connection;
  }

  <T> CompletableFuture<T> ask(String method, Supplier<Json> params, Function<Json, T> reading) {
    return connection.ask(method, params, TO_ANSWER, reading);
  }

  CompletableFuture<Boolean> execute(
      Json command, Function<WorkspaceEdit, CompletableFuture<Boolean>> applier) {
    inbox.applier = applier;
    Json params =
        Json.object(
            "command", command.get("command"), "arguments", command.get("arguments").items());
    CompletableFuture<Boolean> done =
        connection.ask("workspace/executeCommand", () -> params, TO_EXECUTE, _ -> true);
    var _ = done.whenComplete((_, _) -> inbox.applier = null);
    return done;
  }

  Json folders() {
    return Json.of(
        List.of(Json.object("uri", FileUris.of(root), "name", String.valueOf(root.getFileName()))));
  }

  private static int code(DiskEvent event) {
    return switch (event) {
      case CREATED -> 1;
      case CHANGED -> 2;
      case DELETED -> 3;
    };
  }

  private Json greeting() {
    return Json.object(
        "processId", ProcessHandle.current().pid(),
        "clientInfo", Json.object("name", "jted"),
        "rootUri", FileUris.of(root),
        "rootPath", root.toString(),
        "workspaceFolders", folders(),
        "initializationOptions", options,
        "capabilities", ourCapabilities());
  }

  private static Json ourCapabilities() {
    try (InputStream in = LanguageServer.class.getResourceAsStream("capabilities.json")) {
      return Json.parse(Utf8.decode(Objects.requireNonNull(in).readAllBytes())).orElseThrow();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
