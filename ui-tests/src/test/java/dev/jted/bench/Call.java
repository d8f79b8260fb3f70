package dev.jted.bench;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The command line of a comparison or of a scaling run. */
record Call(boolean isScaling, Scale scale, int runs, List<Row> rows) {
  static final String USAGE =
      """
      bin/bench [--scale 0.1|1|10] [--runs N] [ROW...]   jted beside its peers; 3 runs unless told
      bin/bench scaling [--runs N] [ROW...]              jted alone at each scale; 1 run unless told
      bin/bench micro [JMH OPTION...] [Rope|Matcher|Frame]
      bin/bench colours [LANGUAGE...]                    colours beside VS Code's; needs npm and apt
      bin/bench indent [LANGUAGE...]                     how many retyped lines land in their column

      Rows:
      %s
      JTED_BENCH_DIR       where the workloads are kept (jted/bench in the cache folder)
      JTED_BENCH_LAUNCHER  the jted to measure (this checkout's build)
      JTED_BENCH_BASELINE  an earlier jted, whose first frames are the target
      JTED_JAVA_OPTS       passed on to it
      JTED_TRACES          the folder of the editing trace (../shared/traces)
      """
          .formatted(
              Row.ALL.stream()
                  .map(row -> "  %-10s %s\n".formatted(row.name(), row.summary()))
                  .collect(joining()));

  /** A wrong call throws {@link IllegalArgumentException}. */
  static Call parse(List<String> arguments) {
    boolean isScaling = arguments.contains("scaling");
    Scale scale = Scale.ONE;
    int runs = isScaling ? 1 : 3;
    var rows = new ArrayList<Row>();
    for (var words = new ArrayDeque<>(arguments); !words.isEmpty(); ) {
      String word = words.remove();
      switch (word) {
        case "scaling" -> {}
        case "--scale" -> scale = Scale.parse(Objects.toString(words.poll(), ""));
        case "--runs" -> runs = count(Objects.toString(words.poll(), ""));
        default -> rows.add(Row.named(word));
      }
    }
    return new Call(isScaling, scale, runs, rows.isEmpty() ? Row.ALL : rows);
  }

  private static int count(String word) {
    if (!word.matches("[1-9]\\d{0,3}")) {
      throw new IllegalArgumentException("--runs takes a number from 1 to 9999");
    }
    return Integer.parseInt(word);
  }
}
