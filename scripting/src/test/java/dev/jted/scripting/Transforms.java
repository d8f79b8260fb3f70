package dev.jted.scripting;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Runs transforms on lists of strings. */
final class Transforms {
  static final Origin ORIGIN = new Origin("src/a.c", "C");

  record Given(long number, String text, @Nullable String previous, @Nullable String next)
      implements Line {
    /** As from a pipe: in runs of uneven length. */
    @Override
    public boolean isNextAtHand() {
      return number % 1500 > 2;
    }
  }

  private Transforms() {}

  static Program program(String source) throws ScriptException {
    return new Program(source, "", new Options());
  }

  static List<String> apply(String source, String... lines) throws ScriptException {
    return apply(Transform.of(source, "test.js"), List.of(lines));
  }

  static List<String> apply(Transform transform, List<String> lines) throws ScriptException {
    var output = new ArrayList<String>();
    transform.run(ORIGIN, linesOf(lines), (_, result) -> output.addAll(result));
    return output;
  }

  static Iterator<Given> linesOf(List<String> lines) {
    return IntStream.range(0, lines.size())
        .mapToObj(
            i ->
                new Given(
                    i,
                    lines.get(i),
                    i > 0 ? lines.get(i - 1) : null,
                    i + 1 < lines.size() ? lines.get(i + 1) : null))
        .iterator();
  }

  /** Lines that say their own number. */
  static Iterator<Given> counting(long count) {
    return LongStream.range(0, count).mapToObj(i -> new Given(i, "" + i, null, null)).iterator();
  }
}
