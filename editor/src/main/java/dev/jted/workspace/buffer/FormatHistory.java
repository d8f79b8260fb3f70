package dev.jted.workspace.buffer;

import dev.jted.file.encoding.Format;
import dev.jted.text.History;
import java.util.HashMap;
import java.util.Map;

/**
 * The format that belongs to each state of a history. Reloading a file or converting its line ends
 * changes text and format together, and undo must bring both back to bring the bytes back.
 */
final class FormatHistory {
  /** A state's format holds for its descendants, unless they have their own. */
  private final Map<Integer, Format> fromState = new HashMap<>();

  private Format current;

  FormatHistory(Format format) {
    current = format;
    useThroughout(format);
  }

  void useThroughout(Format format) {
    fromState.clear();
    fromState.put(0, format);
  }

  void useFrom(int state, Format format) {
    fromState.put(state, format);
  }

  Format current() {
    return current;
  }

  /** Takes on the format of the state that the history is in, and tells whether that is another. */
  boolean follow(History history) {
    int state = fromState.size() == 1 ? 0 : history.current();
    while (!fromState.containsKey(state)) {
      state = history.parentOf(state);
    }
    Format before = current;
    current = fromState.get(state);
    return !current.equals(before);
  }
}
