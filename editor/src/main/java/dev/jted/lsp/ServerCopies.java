package dev.jted.lsp;

import dev.jted.diff.Diff;
import dev.jted.diff.Hunk;
import dev.jted.lsp.wire.Connection;
import dev.jted.lsp.wire.Json;
import dev.jted.text.Range;
import dev.jted.text.Text;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The files that are open in a server. They are given as whole snapshots, and the writing thread
 * sends the lines in which one differs from the last. So no kind of edit needs care of its own, and
 * a key costs nothing here. One thread may change them, and any may look.
 */
public final class ServerCopies {
  /** A late report on an older version than these is dropped. */
  private static final int VERSIONS_KEPT = 16;

  private final LanguageServer server;
  private final Connection connection;

  /** The latest first. */
  private final Map<Path, List<ServerCopy>> versions = new ConcurrentHashMap<>();

  /** Never used twice, so that a report cannot be taken for a file that was opened again. */
  private int lastVersion;

  ServerCopies(LanguageServer server, Connection connection) {
    this.server = server;
    this.connection = connection;
  }

  public Optional<ServerCopy> of(Path path) {
    return Optional.ofNullable(versions.get(path)).map(List::getFirst);
  }

  public List<ServerCopy> all() {
    return versions.values().stream().map(List::getFirst).toList();
  }

  /** Opens a file, or brings it up to date. The path must have no links in it. */
  @SuppressWarnings("ReferenceEquality") // Comparing contents could read all of the text.
  public ServerCopy put(Path path, String language, Text text) {
    List<ServerCopy> earlier = versions.getOrDefault(path, List.of());
    if (!earlier.isEmpty() && earlier.getFirst().text() == text) {
      return earlier.getFirst();
    }
    var copy = new ServerCopy(server, path, ++lastVersion, text);
    versions.put(
        path, Stream.concat(Stream.of(copy), earlier.stream()).limit(VERSIONS_KEPT).toList());
    Supplier<Json> file = () -> copy.identifier().with("version", copy.version());
    if (earlier.isEmpty()) {
      String id = KnownServer.languageId(language, path);
      connection.tell(
          "textDocument/didOpen",
          () -> Json.object("textDocument", file.get().with("languageId", id, "text", sent(text))));
    } else {
      Text before = earlier.getFirst().text();
      connection.tell(
          "textDocument/didChange",
          () -> Json.object("textDocument", file.get(), "contentChanges", changes(before, text)));
    }
    return copy;
  }

  /** Says that the latest version is on the disk. */
  public void saved(Path path) {
    boolean withText = server.capabilities().wantsSavedText();
    of(path)
        .ifPresent(
            copy ->
                connection.tell(
                    "textDocument/didSave",
                    () -> withText ? copy.whole().with("text", sent(copy.text())) : copy.whole()));
  }

  public void close(Path path) {
    of(path).ifPresent(copy -> connection.tell("textDocument/didClose", copy::whole));
    versions.remove(path);
  }

  /** Some servers always say 0, and versions start at 1: that, like none, means the latest. */
  Optional<ServerCopy> of(Path path, long version) {
    return versions.getOrDefault(path, List.of()).stream()
        .filter(copy -> version <= 0 || copy.version() == version)
        .findFirst();
  }

  /** Whole lines, the last first, so that no position depends on another change. */
  private List<Json> changes(Text before, Text after) {
    List<Hunk> hunks = server.capabilities().takesParts() ? Diff.hunks(before, after) : List.of();
    if (hunks.isEmpty()) {
      return List.of(Json.object("text", sent(after)));
    }
    PositionEncoding encoding = server.capabilities().encoding();
    return hunks.reversed().stream()
        .map(hunk -> hunk.forward(before, after))
        .map(
            change ->
                Json.object(
                    "range",
                    encoding.range(before, new Range(change.from(), change.to())),
                    "text",
                    sent(change.insert())))
        .toList();
  }

  private static String sent(Text text) {
    return StandIns.hide(text.toString());
  }
}
