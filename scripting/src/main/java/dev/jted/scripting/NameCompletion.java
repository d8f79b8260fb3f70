package dev.jted.scripting;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The console's completion, among the variables that a transform has. It runs as a transform
 * itself, so it sees the same helpers and lib.js, and is stopped in the same way.
 */
public final class NameCompletion {
  private static final String SCRIPT =
      """
      const complete = (%s
      )(() => undefined);
      (path, number, context) => {
        const samples = {line: '', lineNumber: 0, fields: [], lines: [], text: '', selection: '',
          index: 0, rows: [], context};
        if (path !== '') Object.assign(globalThis, samples);
        return complete(path, []);
      }"""
          .formatted(Resources.text("complete.js"));

  private record Request(long number, String text, @Nullable String previous, @Nullable String next)
      implements Line {}

  private NameCompletion() {}

  /**
   * The names that may follow each of some paths, such as {@code "line."} or {@code "Math."}. After
   * the empty path come the keywords and the globals, without a unit's variables. Blocks while the
   * engine loads.
   */
  public static List<String> after(List<String> paths, Path lib) throws ScriptException {
    return Transform.of(SCRIPT, "completion")
        .withLib(lib)
        .runOnAll(
            new Origin(null, ""),
            paths.stream().map(path -> new Request(0, path, null, null)).iterator());
  }
}
