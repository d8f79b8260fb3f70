package dev.jted.diff;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.project.GitSandbox;
import dev.jted.search.Samples;
import dev.jted.text.Text;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Holds the hunks against those of the real {@code git diff}. */
class GitHunksTest {
  private static final List<String> FREQUENT =
      List.of("\n", "\n", "}\n", "  }\n", "  if (a) {\n", "    b;\n", "\tc;\r\n", " \n", "/**\n");

  private record Pair(String before, String after) {
    List<Hunk> hunks() {
      return GitHunks.between(Text.of(before), Text.of(after));
    }
  }

  @Test
  void aFunctionThatStartsAndEndsLikeItsNeighboursIsMarkedWhole() {
    String function = "/**\n * %s\n */\nvoid f() {\n  g();\n}\n\n";
    String first = function.formatted("a");
    String last = function.formatted("c");
    assertThat(new Pair(first + last, first + function.formatted("b") + last).hunks())
        .containsExactly(new Hunk(7, 7, 7, 14));
  }

  @Test
  void generatedTextsHaveGitsHunks() throws Exception {
    var random = new Random(1);
    var pairs = new ArrayList<Pair>();
    for (int i = 0; i < 600; i++) {
      int rarity = random.nextInt(10);
      Supplier<String> line =
          () ->
              random.nextInt(10) < rarity
                  ? " ".repeat(random.nextInt(3)) + random.nextInt(1000) + "\n"
                  : FREQUENT.get(random.nextInt(FREQUENT.size()));
      int size = random.nextInt(i % 50 == 0 ? 4000 : 100);
      pairs.add(edited(Stream.generate(line).limit(size).toList(), line, random));
    }
    assertThat(differing(pairs)).isEmpty();
  }

  @Test
  void thisPackagesSourcesHaveGitsHunksWhenEdited() throws Exception {
    var random = new Random(1);
    var pairs = new ArrayList<Pair>();
    try (Stream<Path> files = Files.list(Path.of("src/main/java/dev/jted/diff"))) {
      for (Path file : files.sorted().toList()) {
        List<String> lines = Files.readAllLines(file).stream().map(line -> line + "\n").toList();
        for (int i = 0; i < 10; i++) {
          pairs.add(edited(lines, () -> lines.get(random.nextInt(lines.size())), random));
        }
      }
    }
    assertThat(differing(pairs)).isEmpty();
  }

  @Test
  void aChangeFarIntoALargeTextKeepsItsLineNumbers() throws Exception {
    String filler = ("x".repeat(999) + "\n").repeat(300);
    var pair = new Pair(filler + "a\n\nb\n" + filler, filler + "a\n\nc\n\nb\n" + filler);
    assertThat(differing(List.of(pair))).isEmpty();
  }

  /** Prints the share of a repository's modified files on which the hunks are git's. */
  @Test
  @EnabledIfSystemProperty(named = "history", matches = ".+")
  void aRepositorysHistoryHasGitsHunks() throws Exception {
    Path repository = Path.of(System.getProperty("history"));
    var pairs = new ArrayList<Pair>();
    try (var box = new GitSandbox()) {
      String log = box.git(repository, "log --raw --format= --no-renames --diff-filter=M");
      for (String entry : log.lines().filter(line -> line.startsWith(":100")).toList()) {
        String[] fields = entry.split(" ", -1);
        pairs.add(
            new Pair(
                box.git(repository, "cat-file blob " + fields[2]),
                box.git(repository, "cat-file blob " + fields[3])));
      }
    }
    int agreeing = pairs.size() - differing(pairs).size();
    System.out.printf("The hunks are git's in %d of %d modified files.%n", agreeing, pairs.size());
    assertThat(agreeing).isEqualTo(pairs.size());
  }

  /** Some lines, and the same with stretches removed, repeated and put in. */
  private static Pair edited(List<String> lines, Supplier<String> fresh, Random random) {
    var result = new ArrayList<>(lines);
    for (int edits = random.nextInt(4 + lines.size() / 10); edits > 0; edits--) {
      int from = random.nextInt(result.size() + 1);
      List<String> stretch =
          result.subList(from, Math.min(result.size(), from + random.nextInt(12)));
      switch (random.nextInt(4)) {
        case 0 -> stretch.clear();
        case 1 -> stretch.addAll(List.copyOf(stretch));
        case 2 -> stretch.replaceAll(_ -> fresh.get());
        default -> stretch.addAll(Stream.generate(fresh).limit(random.nextInt(20)).toList());
      }
    }
    String after = String.join("", result);
    return new Pair(String.join("", lines), random.nextInt(10) == 0 ? after.strip() : after);
  }

  /** The pairs for which git has other hunks. One run of git compares them all. */
  private static List<Pair> differing(List<Pair> pairs) throws Exception {
    try (var box = new GitSandbox()) {
      // A file that differs in nothing would be missing from the patch.
      List<Pair> changed = pairs.stream().filter(pair -> !pair.before.equals(pair.after)).toList();
      for (int i = 0; i < changed.size(); i++) {
        Samples.write(box.repo, "%06d".formatted(i), changed.get(i).before);
      }
      box.git(box.repo, "add .");
      for (int i = 0; i < changed.size(); i++) {
        Samples.write(box.repo, "%06d".formatted(i), changed.get(i).after);
      }
      String[] patches = ("\n" + box.git(box.repo, "diff --text")).split("\ndiff --git ", -1);
      var differing = new ArrayList<Pair>();
      for (int i = 0; i < changed.size(); i++) {
        if (!changed.get(i).hunks().equals(hunksOf(patches[i + 1]))) {
          differing.add(changed.get(i));
        }
      }
      return differing;
    }
  }

  private static List<Hunk> hunksOf(String patch) {
    var hunks = new ArrayList<Hunk>();
    int x = 0;
    int y = 0;
    for (String line : patch.substring(patch.indexOf("\n@@") + 1).split("\n", -1)) {
      if (line.startsWith("@@")) {
        String[] sides = line.split(" [-+]| @@", -1);
        x = firstLineOf(sides[1]);
        y = firstLineOf(sides[2]);
      } else if (line.startsWith(" ")) {
        x++;
        y++;
      } else if (line.startsWith("-") || line.startsWith("+")) {
        boolean goesOn = !hunks.isEmpty() && hunks.getLast().oldTo() == x;
        Hunk start = goesOn ? hunks.removeLast() : new Hunk(x, x, y, y);
        x += line.startsWith("-") ? 1 : 0;
        y += line.startsWith("+") ? 1 : 0;
        hunks.add(new Hunk(start.oldFrom(), x, start.newFrom(), y));
      }
    }
    return hunks;
  }

  private static int firstLineOf(String side) {
    return Math.max(0, Integer.parseInt(side.split(",", -1)[0]) - 1);
  }
}
