package dev.jted.bench;

import dev.jted.bench.RankingQueries.Sought;
import dev.jted.bench.RankingQueries.Wording;
import dev.jted.workspace.Searches;
import dev.jted.workspace.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;

/** Searches real projects, and prints how often the line that Ctags names is among the first. */
final class RankingAccuracy {
  private static final int SHOWN = 5;
  private static final String FZF = "fzf -f \"$1\" < \"$2\" | head -n " + SHOWN;

  /** Gives the first hits, each starting with {@code path:line:}. */
  private interface Searcher {
    List<String> first(Path root, String typed) throws IOException;
  }

  private record Outcome(String language, Wording wording, String searcher, boolean isFound) {}

  private final Map<String, Searcher> searchers = new LinkedHashMap<>();
  private final List<Outcome> outcomes = new ArrayList<>();
  private final List<String> misses = new ArrayList<>();

  /** Tuning leaves out the peers, which take most of the time. */
  private RankingAccuracy(boolean isTuning) {
    searchers.put(Figure.JTED, RankingAccuracy::search);
    if (!isTuning) {
      searchers.put(SearchRows.PIPE, (root, typed) -> lines(root, FZF, typed, allLines(root)));
      Workloads.setting("JTED_BENCH_BASELINE")
          .ifPresent(
              launcher ->
                  searchers.put(
                      "baseline",
                      (root, typed) ->
                          lines(root, "\"$2\" --search \"$1\" | cat", typed, launcher)));
    }
  }

  static void run(List<String> arguments) throws IOException {
    boolean isTuning = arguments.equals(List.of("tuning"));
    if (!isTuning && !arguments.isEmpty()) {
      throw new IllegalArgumentException("ranking takes only the word \"tuning\"");
    }
    Machine.checkInstalled("ctags", "universal-ctags");
    Workloads cache = Workloads.at(Scale.ONE);
    var accuracy = new RankingAccuracy(isTuning);
    for (String line : Corpus.resource("ranking.txt").lines().toList()) {
      if (!line.startsWith("#")) {
        String[] cells = line.split(" +", -1);
        String name = cells[isTuning ? 1 : 2];
        accuracy.measure(
            cells[0],
            name.contains("@") ? Corpus.unpacked(cache, name) : Corpus.source(cache, name));
      }
    }
    accuracy.printByWording();
    accuracy.printByLanguage();
    Path log = Files.write(cache.folder().resolve("ranking-misses"), accuracy.misses);
    System.err.println("The queries that missed are in " + log);
  }

  private void measure(String language, Path root) throws IOException {
    System.err.println("searching " + root);
    for (Sought query : new RankingQueries(root).in(language)) {
      for (var searcher : searchers.entrySet()) {
        List<String> hits = searcher.getValue().first(root, query.typed());
        boolean isFound =
            hits.stream()
                .limit(query.wording().top)
                .anyMatch(hit -> query.answers().stream().anyMatch(at -> hit.startsWith(at + ":")));
        outcomes.add(new Outcome(language, query.wording(), searcher.getKey(), isFound));
        if (!isFound && searcher.getKey().equals(Figure.JTED)) {
          misses.add(root.getFileName() + ": " + query);
          hits.forEach(hit -> misses.add("    " + hit));
        }
      }
    }
  }

  private static List<String> search(Path root, String typed) {
    return Searches.once(root, typed, SHOWN, Settings.DEFAULT.fileLanguages()).stream()
        .map(hit -> hit.name() + ":" + (hit.line() + 1) + ":" + hit.text())
        .toList();
  }

  /** What rg would pipe to fzf, made once. */
  private static Path allLines(Path root) throws IOException {
    return Workloads.at(Scale.ONE)
        .made(
            "lines/" + root.getFileName(),
            file -> lines(root, "rg -n --hidden --sort path '' </dev/null >\"$2\"", "", file));
  }

  private static List<String> lines(Path root, String script, String typed, Path argument)
      throws IOException {
    var shell = new ProcessBuilder("sh", "-c", script, "sh", typed, argument.toString());
    return Batch.output(shell.directory(root.toFile())).lines().toList();
  }

  private void printByWording() {
    System.out.println(
        "| the user types | the line is | "
            + String.join(" | ", searchers.keySet())
            + " | target |");
    System.out.println("|---|---|" + "--:|".repeat(searchers.size() + 1));
    for (Wording wording : Wording.values()) {
      var cells = new ArrayList<String>();
      cells.add(wording.label);
      cells.add(wording.top == 1 ? "first" : "in the top " + wording.top);
      for (String searcher : searchers.keySet()) {
        cells.add(share(searcher, outcome -> outcome.wording == wording));
      }
      cells.add(wording.target == 0 ? "" : wording.target + "%");
      System.out.println("| " + String.join(" | ", cells) + " |");
    }
  }

  private void printByLanguage() {
    System.out.println("\n| jted in | name | words | file and name | swap | phrase |");
    System.out.println("|---|" + "--:|".repeat(Wording.values().length));
    for (String language : outcomes.stream().map(Outcome::language).distinct().toList()) {
      var cells = new ArrayList<>(List.of(language));
      for (Wording wording : Wording.values()) {
        cells.add(
            share(
                Figure.JTED,
                outcome -> outcome.wording == wording && outcome.language.equals(language)));
      }
      System.out.println("| " + String.join(" | ", cells) + " |");
    }
  }

  private String share(String searcher, Predicate<Outcome> counts) {
    List<Outcome> counted =
        outcomes.stream().filter(each -> each.searcher.equals(searcher)).filter(counts).toList();
    long found = counted.stream().filter(Outcome::isFound).count();
    return String.format(Locale.ROOT, "%.0f%%", 100.0 * found / counted.size());
  }
}
