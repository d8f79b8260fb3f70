package dev.jted.lsp;

import dev.jted.lsp.wire.Json;
import dev.jted.text.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a server finds wrong in each file. What it pushes and what is pulled from it are both kept,
 * since some servers report different things each way. For any thread.
 */
public final class Diagnostics {
  private static final int MOST_IN_A_FILE = 1000;
  private static final int LONGEST_MESSAGE = 1000;

  /** Characters of JSON in the reports on one open file, and in those on all closed files. */
  private static final int ROOM = 4 << 20;

  private static final int HINT = 4;

  /** A finding, of severity 1 for an error, 2 for a warning and 3 for a note. */
  public record Diagnostic(ServerRange range, int severity, String message) {}

  /** Findings, and the text that they lie in if the file is open. */
  public record DiagnosticSet(Optional<Text> text, List<Diagnostic> all) {}

  private record Origin(Path path, boolean isPulled) {}

  /** They are kept as they came, because code actions hand them back. */
  private record Received(Optional<Text> text, List<Json> items, int size) {}

  private final LanguageServer server;
  private final Runnable onChange;
  private final Map<Origin, Received> received = new HashMap<>();
  private final Map<Path, CompletableFuture<?>> pulls = new HashMap<>();
  private final Set<Path> changed = new HashSet<>();
  private int sizeOfClosed;

  Diagnostics(LanguageServer server, Runnable onChange) {
    this.server = server;
    this.onChange = onChange;
  }

  /** The open files whose findings have changed since the last call. */
  public synchronized Set<Path> takeChanged() {
    Set<Path> taken = Set.copyOf(changed);
    changed.clear();
    return taken;
  }

  public synchronized Set<Path> files() {
    return received.keySet().stream().map(Origin::path).collect(Collectors.toSet());
  }

  /** Hints are left out: they are offers, which show as code actions. */
  public List<DiagnosticSet> of(Path path) {
    return reports(path).stream()
        .map(
            report ->
                new DiagnosticSet(
                    report.text,
                    report.items.stream()
                        .map(this::read)
                        .filter(found -> found.severity < HINT)
                        .toList()))
        .toList();
  }

  /** Asks about each open file anew, if the server wants to be asked. */
  public void pull() {
    if (!server.capabilities().has(Capability.DIAGNOSTICS)) {
      return;
    }
    synchronized (pulls) {
      pulls.values().forEach(pull -> pull.cancel(false));
      pulls.clear();
      for (ServerCopy copy : server.copies().all()) {
        pulls.put(
            copy.path(),
            copy.ask(
                Capability.DIAGNOSTICS,
                copy::whole,
                answer ->
                    keep(new Origin(copy.path(), true), Optional.of(copy), answer.get("items"))));
      }
    }
  }

  /** Drops what was said of a file that has been closed. */
  public synchronized void forget(Path path) {
    remove(new Origin(path, true));
    remove(new Origin(path, false));
  }

  void push(Json params) {
    FileUris.pathOf(params.get("uri"))
        .ifPresent(
            path -> {
              Optional<ServerCopy> copy = server.copies().of(path, params.get("version").number(0));
              if (copy.isPresent() || server.copies().of(path).isEmpty()) {
                keep(new Origin(path, false), copy, params.get("diagnostics"));
              }
            });
  }

  List<Json> onLines(Path path, int first, int last) {
    return reports(path).stream()
        .flatMap(report -> report.items.stream())
        .filter(item -> read(item).range.touchesLines(first, last))
        .toList();
  }

  private synchronized List<Received> reports(Path path) {
    return Stream.of(false, true)
        .map(isPulled -> received.get(new Origin(path, isPulled)))
        .filter(Objects::nonNull)
        .toList();
  }

  private Diagnostic read(Json item) {
    return new Diagnostic(
        new ServerRange(item.get("range"), server.capabilities().encoding()),
        Math.clamp(item.get("severity").number(1), 1, HINT),
        item.get("message").text(LONGEST_MESSAGE).strip());
  }

  /** Keeps the worst that there is room for, and returns how many that is. */
  private int keep(Origin origin, Optional<ServerCopy> copy, Json items) {
    var kept = new ArrayList<Json>();
    int size = 0;
    int room = copy.isPresent() ? ROOM : ROOM - remove(origin);
    for (Json item :
        items.items().stream()
            .sorted(Comparator.comparingLong(each -> each.get("severity").number(1)))
            .limit(MOST_IN_A_FILE)
            .toList()) {
      int cost = item.toString().length() + origin.path.toString().length();
      if (size + cost <= room) {
        size += cost;
        kept.add(item);
      }
    }
    store(origin, new Received(copy.map(ServerCopy::text), kept, copy.isPresent() ? 0 : size));
    onChange.run();
    return kept.size();
  }

  private synchronized void store(Origin origin, Received report) {
    remove(origin);
    boolean isClosedMeanwhile =
        report.text.isPresent() && server.copies().of(origin.path).isEmpty();
    if (!report.items.isEmpty() && !isClosedMeanwhile) {
      received.put(origin, report);
      sizeOfClosed += report.size;
    }
    if (report.text.isPresent()) {
      changed.add(origin.path);
    }
  }

  /** Returns the room that closed files take afterwards. */
  private synchronized int remove(Origin origin) {
    Received old = received.remove(origin);
    sizeOfClosed -= old == null ? 0 : old.size;
    return sizeOfClosed;
  }
}
