package dev.jted.workspace.settings;

import dev.jted.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Reads the {@code key = value} lines that settings and themes are written in. */
public final class KeyValues {
  /** One line, numbered from 1. */
  public record Entry(int line, String key, String value) {}

  /** Something wrong with a line. The other lines still count. */
  public record Mistake(int line, String cause) {}

  private KeyValues() {}

  /**
   * Hands each entry to the reader, and returns what it refused by {@link
   * IllegalArgumentException}.
   */
  public static List<Mistake> read(Text text, Consumer<Entry> reader) {
    var mistakes = new ArrayList<Mistake>();
    for (int line = 0; line < text.lineCount(); line++) {
      String content = withoutComment(text.line(line).strip());
      // Keys and patterns may hold "=", as Ctrl+= does. On other lines the value may.
      boolean isFreeKey =
          content.startsWith(Settings.BINDING) || content.startsWith(Settings.PATTERN);
      int equals = isFreeKey ? content.lastIndexOf('=') : content.indexOf('=');
      try {
        if (equals > 0) {
          reader.accept(
              new Entry(
                  line + 1,
                  content.substring(0, equals).strip(),
                  content.substring(equals + 1).strip()));
        } else if (!content.isEmpty()) {
          throw new IllegalArgumentException("expected name = value");
        }
      } catch (IllegalArgumentException e) {
        mistakes.add(new Mistake(line + 1, String.valueOf(e.getMessage())));
      }
    }
    return mistakes;
  }

  /** A comment takes a whole line, or follows a value after " # ". */
  private static String withoutComment(String line) {
    int comment = line.startsWith("#") ? 0 : line.indexOf(" # ");
    return comment < 0 ? line : line.substring(0, comment);
  }
}
