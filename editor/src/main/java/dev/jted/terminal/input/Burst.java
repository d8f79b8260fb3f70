package dev.jted.terminal.input;

import java.util.List;

/**
 * Plain text that came all at once, with no brackets round it. It looks like a paste, but may be
 * keys that piled up on the way, so what has the focus decides.
 */
public record Burst(String text) implements Input {
  public List<Key> keys() {
    return text.codePoints().mapToObj(KeyCodes::typed).toList();
  }
}
