package dev.jted.scripting.data;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lines that are still to be read, without their ends. Asking for one may wait for input. */
public interface LinesAhead {
  /** The line so many places ahead, from 0; null past the end. */
  @Nullable String at(int distance);

  static LinesAhead of(List<String> lines, int first) {
    return distance -> first + distance < lines.size() ? lines.get(first + distance) : null;
  }
}
