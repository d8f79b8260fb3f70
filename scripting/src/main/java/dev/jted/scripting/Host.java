package dev.jted.scripting;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/**
 * The editor, as a console script sees it. Buffers are ids and offsets count UTF-16 units. The
 * message of a {@link RuntimeException} reaches the script as an {@code Error}. A callback is a
 * script's function, to be run with {@link Console#call}.
 */
public interface Host {
  /** A selection: the head moves and the anchor stays. */
  record Span(long anchor, long head) {}

  /** A search hit. Line and column count from 1. */
  record Found(
      String path, int line, int column, String text, boolean isDefinition, boolean isNear) {
    public Found(String path, int line, int column, String text) {
      this(path, line, column, text, false, false);
    }
  }

  void print(String line);

  int activeBuffer();

  List<Integer> buffers();

  int open(String path);

  int create(String text);

  void show(int buffer);

  @Nullable String path(int buffer);

  String language(int buffer);

  boolean isModified(int buffer);

  String text(int buffer);

  long length(int buffer);

  /** A final newline is not an extra line. */
  int lineCount(int buffer);

  String line(int buffer, int index);

  List<Span> selections(int buffer);

  void select(int buffer, List<Span> spans);

  void replace(int buffer, long from, long to, String text);

  /** Replaces whole lines, by their index before the change, as {@link Replacement} joins them. */
  void replaceLines(int buffer, SortedMap<Integer, List<String>> replacements);

  void save(int buffer);

  /** One of single, columns, rows and grid. */
  String layout();

  void layout(String name);

  List<String> commands();

  void run(String command);

  void define(String name, String title, int callback);

  void bind(String key, String command);

  void onOpen(int callback);

  void beforeSave(int callback);

  void message(String text);

  List<String> files(String glob);

  List<Found> search(String query, int limit);

  /** The callback of a command that a script has defined, which a script then calls itself. */
  default OptionalInt callbackOf(String command) {
    return OptionalInt.empty();
  }

  /**
   * What the call just made has left under way, such as a question to a server. The script goes on
   * when that completes, and gets its failure. The owner is free meanwhile.
   */
  default Optional<CompletionStage<?>> unfinished() {
    return Optional.empty();
  }

  default Keyboard keyboard() {
    throw new UnsupportedOperationException("This editor takes no keys from a script");
  }

  default Locations locations() {
    throw new UnsupportedOperationException("This editor has no list of locations");
  }
}
