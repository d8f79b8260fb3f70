package dev.jted.bench;

import static dev.jted.bench.Failure.check;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Alt+F, from Enter until the list's title says that the search is over. */
final class FindRows {
  private static final String ALT_F = "\033f";
  private static final String F4 = "\033OS";
  private static final String RG = "rg";

  /** It has well over 100,000 matches in the Linux tree. */
  private static final String COMMON = "unsigned long";

  private static final Pattern IS_DONE = Pattern.compile("\\d+ places? in \\d+ files?(?!s|…)");
  private static final int KEYS = 30;

  private FindRows() {}

  static void inWholeTree(Trial trial) throws IOException {
    Path tree = SearchRows.warm(trial, trial.workloads().wholeTree());
    String work = "Alt+F, Linux tree: ";
    Figure rare = trial.time(work + "`" + SearchRows.SOUGHT + "`", new Target.Times(2, RG));
    Figure common = trial.time(work + "`" + COMMON + "`", new Target.None());
    Figure echo =
        trial.time(
            work + "key to echo beside that list, 95th percentile",
            0.95,
            new Target.AtMost(1000.0 / 60));
    Figure peak = trial.memory(work + "peak memory", new Target.None());
    for (int run = 0; run < trial.runs(); run++) {
      try (var sitting = new Sitting(trial.in(tree, Contestant.JTED.command()))) {
        sitting.await("Ln 1");
        sitting.awaitFirstSecond();
        rare.add(find(sitting, SearchRows.SOUGHT));
        String title = sitting.screen();
        common.add(find(sitting, COMMON));
        sitting.press(F4).await("the first place", screen -> !screen.contains("Untitled"));
        for (int typed = 1; typed <= KEYS; typed++) {
          echo.add(sitting.press("§").await("§".repeat(typed)));
          sitting.pause(TypingRows.KEY_GAP_MILLIS);
        }
        peak.add(sitting.peakMegabytes());
        if (trial.hasPeers()) {
          rare.add(RG, rg(trial, tree, SearchRows.SOUGHT));
          int count = Files.readAllLines(trial.output(), StandardCharsets.ISO_8859_1).size();
          check(title.contains(" " + count + " place"), "rg finds " + count + ", but:\n" + title);
          common.add(RG, rg(trial, tree, COMMON));
        }
      }
    }
  }

  private static double find(Sitting sitting, String sought) {
    sitting.press(ALT_F + sought).await("the pattern", screen -> screen.contains("   " + sought));
    return sitting
        .press("\r")
        .await(
            "the whole list",
            screen -> screen.contains('"' + sought + '"') && IS_DONE.matcher(screen).find());
  }

  /** The same search: in dotfiles too, by the ignore files, and whatever the case. */
  private static double rg(Trial trial, Path tree, String sought) throws IOException {
    return trial
        .run(trial.in(tree, "rg", "-noiF", "--hidden", "--no-require-git", sought))
        .millis();
  }
}
