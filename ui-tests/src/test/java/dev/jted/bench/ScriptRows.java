package dev.jted.bench;

import static dev.jted.bench.Contestant.FILE;
import static dev.jted.bench.Failure.check;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Transforms, from the shell and in the panel. */
final class ScriptRows {
  private static final String CAMEL_CASE =
      "line.replace(/\\b([a-z]+)_([a-z])/g, (m, a, b) => a + b.toUpperCase())";

  /**
   * The same work in a form that is no plain replace chain, and so goes through the interpreter.
   */
  private static final String INTERPRETED = CAMEL_CASE.replace("line.", "(line + '').");

  private static final String IN_NODE =
      """
      const fs = require('fs'), lines = fs.readFileSync(process.argv[1], 'utf8').split('\\n');
      fs.writeFileSync(1, lines.map(line => %s).join('\\n'));
      """
          .formatted(CAMEL_CASE);
  private static final String IN_VIM = "%s/\\<\\(\\l\\+\\)_\\(\\l\\)/\\1\\u\\2/g";
  private static final String IN_LUA =
      "luado return (line:gsub('%f[%w_](%l+)_(%l)', function(a, b) return a .. b:upper() end))";
  private static final String LUADO = "Neovim `:luado`";

  private static final String ALT_J = "\033j";
  private static final String LEFT = "\033[D";
  private static final Pattern COUNT =
      Pattern.compile("Preview.* \\d+ changed, 0 dropped, 0 added");
  private static final String DIGITS = "123456789";
  private static final int KEY_GAP_MILLIS = 100;

  private ScriptRows() {}

  static void transform(Trial trial) throws IOException {
    Path file = Trial.warm(trial.workloads().longFile());
    Figure time =
        trial.time("`-e`, snake_case to camelCase, long file", new Target.Times(1, LUADO));
    Figure peak = trial.memory("`-e`: peak memory", new Target.None());
    Figure equal = trial.fact("`-e`: the output equals Node's");
    Figure interpreted = trial.time("`-e`, the same through the interpreter", new Target.None());
    Path output = trial.output();
    Path expected = output.resolveSibling("expected");
    Path written = output.resolveSibling("written");
    for (int run = 0; run < trial.runs(); run++) {
      Batch.run(trial.on(file, "node", "-e", IN_NODE, FILE), expected).addTo("Node", time, peak);
      trial
          .run(trial.on(file, Contestant.JTED.command(), "-e", CAMEL_CASE, FILE))
          .addTo(Figure.JTED, time, peak);
      equal.add(Files.mismatch(output, expected) < 0);
      interpreted.add(
          trial.run(trial.on(file, Contestant.JTED.command(), "-e", INTERPRETED, FILE)).millis());
      equal.add(Files.mismatch(output, expected) < 0);
      if (trial.hasPeers()) {
        String write = "write ../" + written.getFileName() + " | quit!";
        trial
            .run(trial.on(file, "vim", "-N", "-es", "-c", IN_VIM, "-c", write, FILE))
            .addTo("Vim `:s`", time, peak);
        checkAndDelete(written, expected, "Vim");
        trial
            .run(trial.on(file, "nvim", "--headless", "-c", IN_LUA, "-c", write, FILE))
            .addTo(LUADO, time, peak);
        checkAndDelete(written, expected, "Neovim");
      }
    }
  }

  /** Each digit typed into {@code return line+123;} changes every line anew. */
  static void preview(Trial trial) throws IOException {
    Path file = trial.workloads().smallFile();
    Landmarks landmarks = Landmarks.of(file);
    String total = trial.workloads().smallLines() + " changed, 0 dropped, 0 added ";
    Figure first = trial.time("first preview after Alt+J", new Target.Times(7, Trial.EMPTY_JVM));
    Figure later = trial.time("later previews", new Target.Times(0.5, Trial.EMPTY_JVM));
    Figure counted = trial.time("later previews: every line counted", new Target.None());
    Figure peak = trial.memory("previews: peak memory", new Target.None());
    for (int run = 0; run < trial.runs(); run++) {
      try (Sitting sitting = trial.edit(Contestant.JTED, file)) {
        sitting.await(landmarks.top());
        first.add(firstPreview(sitting));
        sitting.await("0 changed, 0 dropped, 0 added ");
        sitting.press(LEFT + "+");
        for (int end = 1; end <= DIGITS.length(); end++) {
          sitting.pause(KEY_GAP_MILLIS);
          sitting.press(DIGITS.substring(end - 1, end));
          later.add(sitting.await(landmarks.firstLine() + DIGITS.substring(0, end)));
          counted.add(sitting.await(total));
        }
        peak.add(sitting.peakMegabytes());
      }
      for (int start = 0; start < 3; start++) {
        double millis = trial.emptyJvmMillis();
        first.add(Trial.EMPTY_JVM, millis);
        later.add(Trial.EMPTY_JVM, millis);
      }
    }
  }

  static double firstPreview(Sitting sitting) {
    sitting.awaitFirstSecond();
    return sitting.press(ALT_J).await("a count", screen -> COUNT.matcher(screen).find());
  }

  private static void checkAndDelete(Path written, Path expected, String peer) throws IOException {
    check(
        Files.mismatch(written, expected) < 0,
        peer + "'s output is not Node's, so it did other work");
    Files.delete(written);
  }
}
