package dev.jted.ui.core;

import java.util.ArrayList;
import java.util.List;

/** The input history of one kind of field during this run, the latest first. */
public final class InputHistory {
  private static final int MOST = 100;

  private final List<String> texts = new ArrayList<>();

  InputHistory() {}

  public List<String> all() {
    return List.copyOf(texts);
  }

  /** The latest, or nothing. */
  public String latest() {
    return texts.isEmpty() ? "" : texts.getFirst();
  }

  public void add(String text) {
    if (!text.isEmpty()) {
      texts.remove(text);
      texts.addFirst(text);
    }
    if (texts.size() > MOST) {
      texts.removeLast();
    }
  }
}
