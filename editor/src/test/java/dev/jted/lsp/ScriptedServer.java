package dev.jted.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jted.lsp.wire.Frames;
import dev.jted.lsp.wire.Json;
import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A language server that does what a test tells it. It keeps its copies of files as the protocol
 * describes them, with none of the client's code.
 */
public final class ScriptedServer implements AutoCloseable {
  private static final Pattern LINE_END = Pattern.compile("\r\n|\n|\r");

  private final String encoding;
  private final Map<String, Function<Json, CompletableFuture<Json>>> answers =
      new ConcurrentHashMap<>();
  private final Map<String, String> copies = new ConcurrentHashMap<>();
  private final List<Json> heard = new CopyOnWriteArrayList<>();
  private volatile Runnable onMessage = () -> {};
  private volatile OutputStream out = OutputStream.nullOutputStream();

  /** One that can do everything, and answers each request with null until told otherwise. */
  public ScriptedServer(String encoding) {
    this.encoding = encoding;
    Json all = Json.object("positionEncoding", encoding, "textDocumentSync", 2);
    for (Capability capability : Capability.values()) {
      all =
          all.with(
              capability.provider,
              Json.object(
                  "resolveProvider",
                  true,
                  "triggerCharacters",
                  List.of(capability == Capability.SIGNATURE ? "(" : ".")));
    }
    on(
        "initialize",
        Json.object("capabilities", all.with("documentRangeFormattingProvider", false)));
  }

  /** JSON with single quotes. */
  public static Json json(String text) {
    return Json.parse("{'value': " + text + "}").orElseThrow().get("value");
  }

  public static Json range(long line, long character, long endLine, long endCharacter) {
    return Json.object(
        "start",
        Json.object("line", line, "character", character),
        "end",
        Json.object("line", endLine, "character", endCharacter));
  }

  public static Json edit(long line, long character, long endLine, long endCharacter, String text) {
    return Json.object("range", range(line, character, endLine, endCharacter), "newText", text);
  }

  public static String uri(Path file) {
    return FileUris.of(file);
  }

  public ScriptedServer on(String method, Object answer) {
    return answering(method, _ -> Json.of(answer));
  }

  public ScriptedServer answering(String method, Function<Json, Json> answer) {
    answers.put(method, params -> CompletableFuture.completedFuture(answer.apply(params)));
    return this;
  }

  /** Leaves a request unanswered until the result is completed. */
  public CompletableFuture<Json> holding(String method) {
    var answer = new CompletableFuture<Json>();
    answers.put(method, _ -> answer);
    return answer;
  }

  /** The parameters of each message of a kind so far. */
  public List<Json> heard(String method) {
    return heard.stream()
        .filter(message -> message.get("method").text().equals(method))
        .map(message -> message.get("params"))
        .toList();
  }

  public Optional<Json> replyTo(String id) {
    return heard.stream().filter(message -> message.get("id").text().equals(id)).findAny();
  }

  public Optional<String> copy(Path file) {
    return Optional.ofNullable(copies.get(uri(file)));
  }

  public void tell(String method, Json params) {
    send(Json.object("method", method, "params", params));
  }

  /** With a string for its id, as some servers have it. */
  public void ask(String id, String method, Json params) {
    send(Json.object("id", id, "method", method, "params", params));
  }

  public synchronized void sendRaw(String bytes) {
    try {
      out.write(bytes.getBytes(UTF_8));
      out.flush();
    } catch (IOException e) {
      // The client has gone.
    }
  }

  /** Makes a program that passes its input and output on to this server, once. */
  public Path program(Path folder, Runnable wake) throws IOException, InterruptedException {
    onMessage = wake;
    new ProcessBuilder("mkfifo", "in", "out").directory(folder.toFile()).start().waitFor();
    Path program =
        Files.writeString(
            folder.resolve("scripted"),
            "#!/bin/sh\ncd '" + folder + "'\necho started >&2\ncat out &\nexec cat >in\n");
    program.toFile().setExecutable(true);
    serve(
        () -> new FileInputStream(folder.resolve("in").toFile()),
        () -> Files.newOutputStream(folder.resolve("out")));
    return program;
  }

  void serve(Callable<InputStream> input, Callable<OutputStream> output) {
    Thread.ofPlatform()
        .daemon()
        .start(
            () -> {
              try (InputStream in = new BufferedInputStream(input.call());
                  OutputStream opened = output.call()) {
                out = opened;
                while (true) {
                  receive(Frames.read(in).orElseThrow());
                }
              } catch (Exception ended) {
                onMessage.run();
              }
            });
  }

  /** The index in a copy that a position stands for. */
  int index(String text, Json position) {
    int index = 0;
    Matcher end = LINE_END.matcher(text);
    for (long line = position.get("line").number(-1); line > 0 && end.find(); line--) {
      index = end.end();
    }
    for (long left = position.get("character").number(-1); left > 0; ) {
      String character = Character.toString(text.codePointAt(index));
      index += character.length();
      left -=
          encoding.equals("utf-8")
              ? character.getBytes(UTF_8).length
              : encoding.equals("utf-16") ? character.length() : 1;
    }
    return index;
  }

  @Override
  public void close() throws IOException {
    out.close();
  }

  private void send(Json message) {
    String body = message.toString();
    sendRaw("Content-Length: " + body.getBytes(UTF_8).length + "\r\n\r\n" + body);
  }

  private void receive(Json message) {
    String method = message.get("method").text();
    Json params = message.get("params");
    String uri = params.get("textDocument", "uri").text();
    switch (method) {
      case "textDocument/didOpen" -> copies.put(uri, params.get("textDocument", "text").text());
      case "textDocument/didChange" ->
          params
              .get("contentChanges")
              .items()
              .forEach(change -> copies.compute(uri, (_, text) -> changed(text, change)));
      case "textDocument/didClose" -> copies.remove(uri);
      default -> {}
    }
    heard.add(message);
    if (!method.isEmpty() && message.get("id").isPresent()) {
      var _ =
          answers
              .getOrDefault(method, _ -> CompletableFuture.completedFuture(Json.NULL))
              .apply(params)
              .thenAccept(result -> send(Json.object("id", message.get("id"), "result", result)));
    }
    onMessage.run();
  }

  private String changed(String text, Json change) {
    Json range = change.get("range");
    String inserted = change.get("text").text();
    return range.isPresent()
        ? text.substring(0, index(text, range.get("start")))
            + inserted
            + text.substring(index(text, range.get("end")))
        : inserted;
  }
}
