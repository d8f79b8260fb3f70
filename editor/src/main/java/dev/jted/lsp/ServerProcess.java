package dev.jted.lsp;

import dev.jted.failure.Failures;
import dev.jted.file.disk.Fingerprint;
import dev.jted.file.disk.PathText;
import dev.jted.lsp.wire.Connection;
import dev.jted.system.BackgroundCommand;
import dev.jted.system.Environment;
import dev.jted.text.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;

/** A server and its process, which ends with all its children when either side gives up. */
public final class ServerProcess {
  /** How long a process gets to end by itself, and its last words to arrive. */
  private static final long GRACE_MILLIS = 500;

  private final LanguageServer server;
  private final CompletableFuture<Boolean> ready;
  private final CompletableFuture<String> ended;

  /**
   * Starts a server, which takes some milliseconds.
   *
   * @param onNews as for a {@link LanguageServer}
   */
  public ServerProcess(
      Environment environment, Path root, ServerCommand command, ServerLog log, Runnable onNews)
      throws IOException {
    server = new LanguageServer(command, root, log, onNews);
    String name =
        "%s-%x".formatted(root.getFileName(), Fingerprint.of(Text.of(root.toString())).hash());
    Path data = PathText.require(environment.folders().cache().resolve("servers"), name);
    List<String> words =
        command.words().stream()
            .map(word -> word.replace(ServerCommand.DATA_FOLDER, data.toString()))
            .toList();
    log.add("Starting " + String.join(" ", words) + " in " + root);
    BackgroundCommand running = BackgroundCommand.startPiped(environment, root, words);
    Process process = running.process();
    Executor thread = task -> Thread.ofPlatform().daemon().name("server").start(task);
    var lastWords =
        CompletableFuture.supplyAsync(() -> log.follow(process.getErrorStream()), thread);
    Connection connection = server.connection();
    ready = server.connect(process.getInputStream(), process.getOutputStream());
    var _ =
        ready.exceptionally(
            failure -> {
              connection.close("did not start (" + Failures.cause(failure) + ")");
              return false;
            });
    var _ = process.onExit().thenRun(() -> connection.close("ended"));
    ended =
        connection
            .broken()
            .thenApplyAsync(
                reason -> {
                  String status =
                      within(
                          process.onExit().thenApply(gone -> " with status " + gone.exitValue()));
                  running.stop();
                  String said = status.isEmpty() ? "" : within(lastWords);
                  return reason
                      + (reason.equals("ended") ? status : "")
                      + (said.isEmpty() ? "" : " (" + said + ")");
                },
                thread);
  }

  public LanguageServer server() {
    return server;
  }

  /** Completes when the server may be used, if that ever happens. */
  public CompletableFuture<Boolean> ready() {
    return ready.copy();
  }

  /** Completes with words to follow the server's name, such as "ended with status 1". */
  public CompletableFuture<String> ended() {
    return ended.copy();
  }

  /** Ends it in the background: by request, and soon by force. */
  public void stop() {
    Executor soon = CompletableFuture.delayedExecutor(GRACE_MILLIS, TimeUnit.MILLISECONDS);
    var _ = server.shutDown().whenCompleteAsync((_, _) -> server.connection().close("ended"), soon);
  }

  private static String within(CompletableFuture<String> words) {
    return words.completeOnTimeout("", GRACE_MILLIS, TimeUnit.MILLISECONDS).join();
  }
}
