package dev.jted.lsp;

import dev.jted.lsp.wire.Json;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** What a server has said that it can do, at its start or since. For any thread. */
public final class Capabilities {
  private static final int INCREMENTAL = 2;
  private static final int MOST_REGISTERED = 1000;
  private static final String WATCHED = "workspace/didChangeWatchedFiles";

  private final Map<String, Json> registeredById = new ConcurrentHashMap<>();
  private volatile Json declared = Json.NULL;

  /** pylsp counts code points whatever it says, and garbles its copy on a change after an emoji. */
  private volatile boolean isPylsp;

  Capabilities() {}

  public boolean has(Capability capability) {
    return options(capability).isOn();
  }

  /** Whether typing this should bring up completions, or a signature. */
  public boolean isTriggeredBy(Capability capability, String typed) {
    return options(capability).get("triggerCharacters").items().stream()
        .anyMatch(trigger -> trigger.text().equals(typed));
  }

  /** The globs of the files whose changes on disk the server wants to hear of. */
  public List<String> watchedFiles() {
    return registered(WATCHED)
        .flatMap(options -> options.get("watchers").items().stream())
        .map(watcher -> watcher.get("globPattern"))
        .map(glob -> glob.isText() ? glob.text() : "**/" + glob.get("pattern").text())
        .distinct()
        .sorted()
        .toList();
  }

  void declare(Json answer) {
    declared = answer.get("capabilities");
    isPylsp = answer.get("serverInfo", "name").text().equals("pylsp");
  }

  void register(Json params) {
    for (Json registration : params.get("registrations").items()) {
      if (registeredById.size() < MOST_REGISTERED) {
        registeredById.put(registration.get("id").text(), registration);
      }
    }
  }

  void unregister(Json params) {
    // The protocol's own misspelling.
    params
        .get("unregisterations")
        .items()
        .forEach(each -> registeredById.remove(each.get("id").text()));
  }

  boolean resolves(Capability capability) {
    return options(capability).get("resolveProvider").isOn();
  }

  PositionEncoding encoding() {
    return isPylsp
        ? PositionEncoding.UTF_32
        : PositionEncoding.named(declared.get("positionEncoding").text());
  }

  boolean takesParts() {
    Json sync = declared.get("textDocumentSync");
    return !isPylsp && sync.get("change").or(sync).number(0) == INCREMENTAL;
  }

  boolean wantsSavedText() {
    return declared.get("textDocumentSync", "save", "includeText").isOn();
  }

  private Json options(Capability capability) {
    Json atStart = declared.get(capability.provider);
    return atStart.isOn() ? atStart : registered(capability.method).findAny().orElse(Json.NULL);
  }

  private Stream<Json> registered(String method) {
    return registeredById.values().stream()
        .filter(registration -> registration.get("method").text().equals(method))
        .map(registration -> registration.get("registerOptions").or(Json.EMPTY));
  }
}
