package dev.jted.lsp.wire;

import dev.jted.failure.Failures;
import dev.jted.failure.Refusal;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Messages to and from a server. No method here waits: one thread reads and another writes, and a
 * message is not even built before its turn to be written.
 */
public final class Connection {
  /** A server that leaves so many messages unread is given up. */
  private static final int MOST_UNSENT = 1000;

  private static final int METHOD_NOT_FOUND = -32601;
  private static final Set<Long> BUSY = Set.of(-32800L, -32801L, -32802L);
  private static final int LONGEST_ERROR = 400;

  /** Our side. It is called on the reading thread. */
  public interface Client {
    void onNotification(String method, Json params);

    /** Empty for a method that we do not know. */
    Optional<CompletableFuture<Json>> answer(String method, Json params);

    void onMalformedMessage();
  }

  private final String name;
  private final BlockingQueue<Supplier<Json>> unsent = new LinkedBlockingQueue<>(MOST_UNSENT);
  private final Map<Long, CompletableFuture<Json>> unanswered = new ConcurrentHashMap<>();
  private final AtomicLong lastId = new AtomicLong();
  private final CompletableFuture<String> broken = new CompletableFuture<>();

  public Connection(String name) {
    this.name = name;
  }

  public void open(InputStream in, OutputStream out, Client client) {
    Thread.ofPlatform().daemon().name("server-read").start(() -> read(in, client));
    Thread writer = Thread.ofPlatform().daemon().name("server-write").start(() -> write(out));
    var _ = broken.thenRun(writer::interrupt);
  }

  /** Completes once the server can no longer be talked to, with the reason. */
  public CompletableFuture<String> broken() {
    return broken.copy();
  }

  /** Gives up the server, and all requests with it. The reason follows its name in a sentence. */
  public void close(String reason) {
    broken.complete(reason);
    unsent.clear();
    unanswered.values().forEach(answer -> answer.completeExceptionally(stopped()));
  }

  public void tell(String method, Supplier<Json> params) {
    send(() -> message(method, params.get()));
  }

  /**
   * Sends a request. Cancelling the result tells the server so. It fails with a {@link Refusal}.
   *
   * @param reading runs on the reading thread
   */
  public <T> CompletableFuture<T> ask(
      String method, Supplier<Json> params, Duration patience, Function<Json, T> reading) {
    long id = lastId.incrementAndGet();
    var answer = new CompletableFuture<Json>();
    unanswered.put(id, answer);
    CompletableFuture<T> result =
        answer
            .orTimeout(patience.toMillis(), TimeUnit.MILLISECONDS)
            .exceptionally(
                failure -> {
                  throw failure instanceof Refusal refusal
                      ? refusal
                      : new Refusal(
                          name + " did not answer in " + patience.toSeconds() + " seconds.");
                })
            .thenApply(reading);
    var _ =
        result.whenComplete(
            (_, _) -> {
              if (unanswered.remove(id) != null) {
                answer.cancel(false);
                tell("$/cancelRequest", () -> Json.object("id", id));
              }
            });
    send(() -> message(method, params.get()).with("id", id));
    if (broken.isDone()) {
      answer.completeExceptionally(stopped());
    }
    return result;
  }

  private Refusal stopped() {
    return new Refusal(name + " has stopped.");
  }

  private static Json message(String method, Json params) {
    return params.isPresent()
        ? Json.object("method", method, "params", params)
        : Json.object("method", method);
  }

  private void send(Supplier<Json> message) {
    if (!broken.isDone() && !unsent.offer(message)) {
      close("does not read its input");
    }
  }

  private void write(OutputStream out) {
    try (out) {
      while (true) {
        Frames.write(out, unsent.take().get().with("jsonrpc", "2.0"));
      }
    } catch (IOException | InterruptedException e) {
      close("ended");
    }
  }

  private void read(InputStream in, Client client) {
    try (var buffered = new BufferedInputStream(in)) {
      while (!broken.isDone()) {
        Frames.read(buffered)
            .ifPresentOrElse(message -> receive(message, client), client::onMalformedMessage);
      }
    } catch (IOException e) {
      close("ended");
    } catch (RuntimeException | OutOfMemoryError e) {
      close("sent what jted cannot handle (" + Failures.cause(e) + ")");
    }
  }

  private void receive(Json message, Client client) {
    String method = message.get("method").text();
    Json id = message.get("id");
    if (method.isEmpty()) {
      Optional.ofNullable(unanswered.remove(id.number(-1)))
          .ifPresent(answer -> settle(answer, message));
    } else if (!id.isPresent()) {
      client.onNotification(method, message.get("params"));
    } else {
      Json unknown =
          Json.object("code", METHOD_NOT_FOUND, "message", "jted does not know " + method);
      client
          .answer(method, message.get("params"))
          .ifPresentOrElse(
              answer -> {
                var _ =
                    answer.thenAccept(
                        result -> send(() -> Json.object("id", id, "result", result)));
              },
              () -> send(() -> Json.object("id", id, "error", unknown)));
    }
  }

  private void settle(CompletableFuture<Json> answer, Json message) {
    Json error = message.get("error");
    if (!error.isPresent()) {
      answer.complete(message.get("result"));
    } else if (BUSY.contains(error.get("code").number(0))) {
      answer.completeExceptionally(new Refusal(name + " is busy. Try again in a moment."));
    } else {
      answer.completeExceptionally(
          new Refusal(name + ": " + error.get("message").text(LONGEST_ERROR)));
    }
  }
}
