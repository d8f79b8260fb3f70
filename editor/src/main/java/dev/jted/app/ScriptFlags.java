package dev.jted.app;

import dev.jted.scripting.Transform;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The flags that say how a transform's scripts run.
 *
 * @param headerRow from 1, or 0 for no header
 * @param args each as {@code NAME=VALUE} or {@code NAME=@FILE}
 * @param tableSeparator that of the table which {@code --to} asks for
 */
record ScriptFlags(
    Optional<String> separator,
    Optional<Integer> headerRow,
    Optional<String> begin,
    Optional<String> end,
    List<String> args,
    Optional<String> tableSeparator,
    boolean allowsFormulas) {
  private static final String FROM_FILE = "@";

  /** The files that {@code --arg} names. */
  List<String> files() {
    return args.stream()
        .map(ScriptFlags::valueOf)
        .filter(ScriptFlags::namesAFile)
        .map(value -> value.substring(1))
        .toList();
  }

  /** The transform with these flags. {@code reader} gives the text of a file. */
  Transform applyTo(Transform plain, UnaryOperator<String> reader) {
    Transform transform = plain.refusingDoubt();
    transform = separator.map(transform::withSeparator).orElse(transform);
    transform = begin.map(transform::withBegin).orElse(transform);
    transform = end.map(transform::withEnd).orElse(transform);
    if (headerRow.isPresent()) {
      transform =
          headerRow.get() == 0
              ? transform.withoutHeader()
              : transform.withHeaderOn(headerRow.get());
    }
    if (tableSeparator.isPresent()) {
      transform = transform.writingTable(tableSeparator.get(), allowsFormulas);
    }
    return args.isEmpty() ? transform : transform.withArgs(readArgs(reader));
  }

  /** A doubled {@code @} stands for one, in a value that is no file. */
  private Map<String, String> readArgs(UnaryOperator<String> reader) {
    var values = new LinkedHashMap<String, String>();
    for (String arg : args) {
      String value = valueOf(arg);
      String bare = value.startsWith(FROM_FILE) ? value.substring(1) : value;
      values.put(arg.substring(0, arg.indexOf('=')), namesAFile(value) ? reader.apply(bare) : bare);
    }
    return values;
  }

  private static String valueOf(String arg) {
    return arg.substring(arg.indexOf('=') + 1);
  }

  private static boolean namesAFile(String value) {
    return value.startsWith(FROM_FILE) && !value.startsWith(FROM_FILE + FROM_FILE);
  }
}
