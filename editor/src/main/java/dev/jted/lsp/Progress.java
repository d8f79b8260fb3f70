package dev.jted.lsp;

import dev.jted.lsp.wire.Json;
import java.util.LinkedHashMap;
import java.util.SequencedMap;

/** The work that a server says it is doing. For any thread. */
final class Progress {
  private static final int MOST = 16;
  private static final int LONGEST_TITLE = 40;

  private record Activity(String title, long percent) {}

  private final SequencedMap<String, Activity> byToken = new LinkedHashMap<>();

  synchronized void update(Json params) {
    String token = params.get("token").toString();
    Json value = params.get("value");
    long percent = value.get("percentage").number(-1);
    switch (value.get("kind").text()) {
      case "begin" ->
          byToken.put(token, new Activity(value.get("title").text(LONGEST_TITLE), percent));
      case "report" ->
          byToken.computeIfPresent(token, (_, old) -> new Activity(old.title, percent));
      default -> byToken.remove(token);
    }
    if (byToken.size() > MOST) {
      byToken.pollFirstEntry();
    }
  }

  /** The oldest, which does not flicker; empty if there is none. */
  synchronized String words() {
    return byToken.values().stream()
        .findFirst()
        .map(
            first ->
                first.title + (first.percent > 0 ? " " + Math.min(100, first.percent) + "%" : ""))
        .orElse("");
  }
}
