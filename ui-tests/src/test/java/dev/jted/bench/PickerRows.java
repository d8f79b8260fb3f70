package dev.jted.bench;

import static dev.jted.bench.Failure.check;
import static dev.jted.bench.SearchRows.QUERY;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Ctrl+P, as its top border, its query and its first hit show it. */
final class PickerRows {
  private static final String CTRL_P = "\020";
  private static final String BACKSPACE = "\177";
  private static final String TITLE = "Search project";
  private static final Pattern HAS_HITS = Pattern.compile("best \\d+ in|[1-9]\\d* hits? in");
  private static final Pattern IS_DONE = Pattern.compile(" files?(?!s|…)");

  /** The commonest letters, which match the most lines. */
  private static final String LETTERS = "etaoinrs".repeat(3);

  private static final Target ONE_FRAME = new Target.AtMost(1000.0 / 60);

  /** Far longer than the picker leaves between two reports of a search that goes on. */
  private static final int SILENCE_MILLIS = 200;

  /** The picker's first three rows, or blanks if it is not shown. */
  private record Head(String border, String query, String firstHit) {
    static Head of(String screen) {
      int title = screen.indexOf(TITLE);
      if (title < 0) {
        return new Head("", "", "");
      }
      String[] rows = screen.substring(title).split("\n", 4);
      return new Head(rows[0], rows[1], rows[2]);
    }

    boolean asks(String typed) {
      return query.contains("> " + typed + " ");
    }

    boolean hasHits() {
      return HAS_HITS.matcher(border).find();
    }

    boolean isDone() {
      return IS_DONE.matcher(border).find();
    }
  }

  private PickerRows() {}

  static void inWholeTree(Trial trial) throws IOException {
    Path tree = SearchRows.warm(trial, trial.workloads().wholeTree());
    String work = "Ctrl+P, Linux tree: ";
    Figure hits = trial.time(work + "first hits for one letter", new Target.None());
    Figure early = trial.fact(work + "they show while the search goes on");
    Figure median = trial.time(work + "key to echo meanwhile, median", new Target.None());
    Figure tail = trial.time(work + "key to echo meanwhile, 95th percentile", 0.95, ONE_FRAME);
    Figure whole = trial.time(work + "`" + QUERY + "` settled", new Target.None());
    Figure peak = trial.memory(work + "peak memory", new Target.None());
    for (int run = 0; run < trial.runs(); run++) {
      try (var sitting = new Sitting(trial.in(tree, Contestant.JTED.command()))) {
        awaitReady(sitting);
        hits.add(sitting.press(CTRL_P + "s").await("hits", screen -> Head.of(screen).hasHits()));
        early.add(!Head.of(sitting.screen()).isDone());
        for (int i = 0; i < LETTERS.length(); i++) {
          String query = LETTERS.substring(i, i + 1);
          double millis =
              sitting
                  .press(BACKSPACE + query)
                  .await("the query " + query, screen -> Head.of(screen).asks(query));
          median.add(millis);
          tail.add(millis);
          sitting.pause(TypingRows.KEY_GAP_MILLIS);
        }
        whole.add(settle(sitting.press(BACKSPACE + QUERY), QUERY));
        checkFirstHit(sitting, SearchRows.SOUGHT);
        peak.add(sitting.peakMegabytes());
      }
    }
  }

  static void inFs(Trial trial) throws IOException {
    Path tree = SearchRows.warm(trial, trial.workloads().fsTree());
    String work = "Ctrl+P, `fs/`: a further key settles, ";
    Figure median = trial.time(work + "median", new Target.None());
    Figure slowest =
        trial.time(work + "slowest of the query", new Target.Times(0.25, SearchRows.PIPE));
    SearchRows.search(trial, tree);
    String bestLineNumber = ":" + SearchRows.firstLine(trial).split(":", -1)[1] + ": ";
    for (int run = 0; run < trial.runs(); run++) {
      try (var sitting = new Sitting(trial.in(tree, Contestant.JTED.command()))) {
        awaitReady(sitting);
        settle(sitting.press(CTRL_P + QUERY.charAt(0)), QUERY.substring(0, 1));
        double longest = 0;
        for (int end = 2; end <= QUERY.length(); end++) {
          double millis =
              settle(sitting.press(QUERY.substring(end - 1, end)), QUERY.substring(0, end));
          median.add(millis);
          longest = Math.max(longest, millis);
        }
        slowest.add(longest);
        checkFirstHit(sitting, bestLineNumber);
      }
      if (trial.hasPeers()) {
        slowest.add(SearchRows.PIPE, SearchRows.pipe(trial, tree).millis());
      }
    }
  }

  private static void awaitReady(Sitting sitting) {
    sitting.await("Ln 1");
    sitting.awaitFirstSecond();
  }

  /**
   * The border still says "done" of the last query when a key shows, so that alone tells nothing.
   */
  private static double settle(Sitting sitting, String query) {
    return sitting.awaitSilence(
        SILENCE_MILLIS,
        "the finished search for " + query,
        screen -> {
          Head head = Head.of(screen);
          return head.asks(query) && head.isDone();
        });
  }

  private static void checkFirstHit(Sitting sitting, String expected) {
    String hit = Head.of(sitting.screen()).firstHit();
    check(hit.contains(expected), "the picker's first hit lacks \"" + expected + "\": " + hit);
  }
}
