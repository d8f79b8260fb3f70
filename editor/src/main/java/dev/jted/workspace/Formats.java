package dev.jted.workspace;

import dev.jted.file.encoding.Format;
import dev.jted.text.History;
import java.util.HashMap;
import java.util.Map;

/**
 * The format that belongs to each state of a history. Reloading a file or converting its line ends
 * changes text and format together, and undo must bring both back to bring the bytes back.
 */
final class Formats {
  /** A state's format holds for its descendants, unless they have their own. */
  private final Map<Integer, Format> fromState = new HashMap<>();

  Formats(Format format) {
    useThroughout(format);
  }

  void useThroughout(Format format) {
    fromState.clear();
    fromState.put(0, format);
  }

  void useFrom(int state, Format format) {
    fromState.put(state, format);
  }

  Format ofCurrent(History history) {
    int state = fromState.size() == 1 ? 0 : history.current();
    while (!fromState.containsKey(state)) {
      state = history.parentOf(state);
    }
    return fromState.get(state);
  }
}
