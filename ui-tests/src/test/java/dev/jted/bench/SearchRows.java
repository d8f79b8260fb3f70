package dev.jted.bench;

import static dev.jted.bench.Failure.check;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Fuzzy search from the shell. */
final class SearchRows {
  static final String QUERY = "schtmoutidle";
  static final String SOUGHT = "schedule_timeout_idle";
  static final String PIPE = "rg piped to fzf";
  private static final String EXACT = "exact rg";

  private SearchRows() {}

  static void inWholeTree(Trial trial) throws IOException {
    Path tree = warm(trial, trial.workloads().wholeTree());
    Figure time = trial.time("`--search`, Linux tree", new Target.Times(2, EXACT));
    Figure peak = trial.memory("`--search`, Linux tree: peak memory", new Target.AtMost(300));
    Figure first = trial.fact("`--search` ranks `" + SOUGHT + "` first");
    for (int run = 0; run < trial.runs(); run++) {
      search(trial, tree).addTo(Figure.JTED, time, peak);
      first.add(firstLine(trial).contains(SOUGHT));
      if (trial.hasPeers()) {
        trial.run(trial.in(tree, "rg", "-n", SOUGHT)).addTo(EXACT, time, peak);
      }
    }
    // Once and last: it takes half a minute, and its gigabytes may push the tree out of the cache.
    if (trial.hasPeers() && trial.workloads().scale() != Scale.TEN) {
      pipe(trial, tree).addTo(PIPE, time, peak);
    }
  }

  /** Queries that take more ranking: several short words, and a name with a slip. */
  static void harderQueries(Trial trial) throws IOException {
    Path tree = warm(trial, trial.workloads().wholeTree());
    compare(trial, tree, "vfs fsync range", "vfs_fsync_range", 2.5);
    compare(trial, tree, "schedule_tiemout_idle", SOUGHT, 4);
  }

  private static void compare(Trial trial, Path tree, String query, String name, double times)
      throws IOException {
    String work = "`--search '" + query + "'`";
    Figure time = trial.time(work, new Target.Times(times, EXACT));
    Figure peak = trial.memory(work + ": peak memory", new Target.AtMost(300));
    for (int run = 0; run < trial.runs(); run++) {
      trial
          .run(trial.in(tree, Contestant.JTED.command(), "--search", query))
          .addTo(Figure.JTED, time, peak);
      // A smaller tree may lack the name.
      check(
          trial.workloads().scale() != Scale.ONE || firstLine(trial).contains(name),
          "jted's first hit lacks " + name);
      if (trial.hasPeers()) {
        trial.run(trial.in(tree, "rg", "-n", SOUGHT)).addTo(EXACT, time, peak);
      }
    }
  }

  static void inFs(Trial trial) throws IOException {
    Path tree = warm(trial, trial.workloads().fsTree());
    Figure time = trial.time("`--search`, `fs/`", new Target.Times(1, PIPE));
    Figure peak = trial.memory("`--search`, `fs/`: peak memory", new Target.None());
    for (int run = 0; run < trial.runs(); run++) {
      search(trial, tree).addTo(Figure.JTED, time, peak);
      String hit = firstLine(trial);
      check(
          hit.matches("(?i).*" + String.join(".*", QUERY.split("", -1))),
          "jted's first hit does not match: " + hit);
      if (trial.hasPeers()) {
        pipe(trial, tree).addTo(PIPE, time, peak);
      }
    }
  }

  /** Brings a tree into the disk cache. */
  static Path warm(Trial trial, Path tree) throws IOException {
    trial.run(trial.in(tree, "rg", "--count", "--hidden", "SPDX"));
    return tree;
  }

  static Batch pipe(Trial trial, Path tree) throws IOException {
    return trial.run(trial.in(tree, "sh", "-c", "rg -n '' | fzf -f " + QUERY));
  }

  static Batch search(Trial trial, Path tree) throws IOException {
    return trial.run(trial.in(tree, Contestant.JTED.command(), "--search", QUERY));
  }

  static String firstLine(Trial trial) throws IOException {
    try (BufferedReader lines = Files.newBufferedReader(trial.output(), ISO_8859_1)) {
      return Objects.requireNonNullElse(lines.readLine(), "");
    }
  }
}
