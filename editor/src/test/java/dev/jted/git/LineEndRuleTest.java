package dev.jted.git;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.diff.Hunk;
import dev.jted.file.Contents;
import dev.jted.file.TextFiles;
import dev.jted.project.GitSandbox;
import dev.jted.search.Samples;
import dev.jted.text.Text;
import dev.jted.workspace.GitMarks;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the marks to {@code git diff}, and the restored lines to {@code git checkout}. */
class LineEndRuleTest {
  private static final List<String> TEXT =
      List.of("", "text", "-text", "text=auto", "text=input", "crlf", "-crlf", "crlf=input");
  private static final List<String> EOL = List.of("", "eol=lf", "eol=crlf");
  private static final List<String> CONTENTS =
      List.of(
          "a\nb\nc\nd\ne\n",
          "a\r\nb\r\nc\r\nd\r\ne\r\n",
          "a\nb\r\nc\r\nd\r\ne\n",
          "a\r\nb\r\nC\r\nd\r\ne",
          "a\r\nb\r\nlone\rc\r\nd\ne\n",
          "a\r\nb\n\1\nd\ne\n");
  private static final Pattern HUNK = Pattern.compile("@@ \\S+ \\+(\\d+)(?:,(\\d+))? @@");

  private record Case(String name, String attributes, String staged, String working) {}

  @ParameterizedTest
  @CsvSource({"false,native", "false,crlf", "true,lf", "input,native"})
  void agreesWithGit(String autocrlf, String eol) throws Exception {
    try (var box = new GitSandbox()) {
      List<Case> cases = cases();
      var attributes = new StringBuilder();
      for (Case each : cases) {
        Samples.write(box.repo, each.name, each.staged);
        attributes.append(each.name).append(' ').append(each.attributes).append('\n');
      }
      box.git(box.repo, "add .");
      Samples.write(box.repo, ".git/info/attributes", attributes.toString());
      box.git(box.repo, "config core.autocrlf " + autocrlf);
      box.git(box.repo, "config core.eol " + eol);
      box.git(box.repo, "checkout-index -a --prefix=../out/");
      for (Case each : cases) {
        Files.writeString(box.repo.resolve(each.name), each.working);
      }
      // Without its times in the index, git reads every file.
      box.git(box.repo, "read-tree " + box.git(box.repo, "write-tree").strip());
      Map<String, List<Integer>> changed = changedLines(box.git(box.repo, "diff -U0 --text"));
      for (Case each : cases) {
        var rule =
            LineEndRule.of(
                parse(each.attributes), Map.of("core.autocrlf", autocrlf, "core.eol", eol));
        Contents file = TextFiles.read(box.repo.resolve(each.name));
        var staged =
            new StagedFile(Text.of(each.staged), rule, new WorkingTreeEncoding(""), file.format());
        assertThat(lines(GitMarks.compare(staged, file.text())))
            .as("%s", each)
            .isEqualTo(changed.getOrDefault(each.name, List.of()));
        Path checkedOut = box.home.resolve("out").resolve(each.name);
        assertThat(staged.restorable(Text.EMPTY))
            .as("%s", each)
            .hasToString(Files.readString(checkedOut));
        Contents fresh = TextFiles.read(checkedOut);
        var reopened =
            new StagedFile(Text.of(each.staged), rule, new WorkingTreeEncoding(""), fresh.format());
        assertThat(reopened.restorable(fresh.text())).as("%s", each).isEqualTo(fresh.text());
      }
    }
  }

  private static List<Case> cases() {
    var cases = new ArrayList<Case>();
    for (String text : TEXT) {
      for (String eol : EOL) {
        for (String staged : CONTENTS) {
          for (String working : CONTENTS) {
            cases.add(new Case("f" + cases.size(), text + " " + eol, staged, working));
          }
        }
      }
    }
    return cases;
  }

  private static Map<String, String> parse(String attributes) {
    var values = new HashMap<String, String>();
    for (String word : attributes.split(" ", -1)) {
      String[] parts = word.replace("-", "").split("=", -1);
      values.put(parts[0], parts.length > 1 ? parts[1] : word.startsWith("-") ? "unset" : "set");
    }
    return values;
  }

  private static List<Integer> lines(List<Hunk> hunks) {
    return hunks.stream().flatMap(hunk -> List.of(hunk.newFrom(), hunk.newTo()).stream()).toList();
  }

  /** For each file, where its hunks start and end. */
  private static Map<String, List<Integer>> changedLines(String diff) {
    var files = new HashMap<String, List<Integer>>();
    var bounds = new ArrayList<Integer>();
    for (String line : diff.split("\n", -1)) {
      Matcher hunk = HUNK.matcher(line);
      if (line.startsWith("+++ b/")) {
        bounds = new ArrayList<>();
        files.put(line.substring("+++ b/".length()), bounds);
      } else if (hunk.lookingAt()) {
        int count = hunk.group(2) == null ? 1 : Integer.parseInt(hunk.group(2));
        int from = Integer.parseInt(hunk.group(1)) - (count == 0 ? 0 : 1);
        bounds.addAll(List.of(from, from + count));
      }
    }
    return files;
  }
}
