package dev.jted.bench;

import static dev.jted.bench.Contestant.FILE;
import static dev.jted.bench.Failure.check;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Scripts that jted has no shortcut for, so that GraalJS does all the work. */
final class InterpreterRows {
  /** One piece of work in each language. Where Perl's is empty, the input is JSON. */
  private record Job(String name, String script, String perl, String jq) {
    boolean readsJson() {
      return perl.isEmpty();
    }
  }

  /** How the editor starts, which decides whether it has the optimising compiler. */
  private enum Launch {
    COLD(""),
    SERVED(", with standby");

    final String remark;

    Launch(String remark) {
      this.remark = remark;
    }

    Sitting edit(Trial trial, Path file) throws IOException {
      return this == COLD ? trial.edit(Contestant.JTED, file) : StandbyRows.edit(trial, file);
    }
  }

  private static final String SNAKE = "/\\b([a-z]+)_([a-z])/g";

  /** Perl's own JSON parser is written in Perl, and jq 1.6 has no trim. */
  private static final List<Job> JOBS =
      List.of(
          new Job(
              "`includes`",
              "line.includes('struct')",
              "print if index($_, 'struct') >= 0",
              "select(contains(\"struct\"))"),
          new Job(
              "`trim().toUpperCase()`",
              "line.trim().toUpperCase()",
              "s/^\\s+//; s/\\s+$//; print uc",
              ""),
          new Job(
              "split, reverse and join",
              "line.split(' ').reverse().join(' ')",
              "print join ' ', reverse split / /, $_, -1",
              "split(\" \") | reverse | join(\" \")"),
          new Job(
              "`trim().replace` with a callback",
              "line.trim().replace(" + SNAKE + ", (m, a, b) => a + b.toUpperCase())",
              "s/^\\s+//; s/\\s+$//; s/\\b([a-z]+)_([a-z])/$1\\u$2/ga; print",
              ""),
          new Job("`JSON.parse`", "JSON.parse(line).message", "", ".message"));

  private static final String STATEFUL =
      "let n = 0; line.replace(" + SNAKE + ", (m, a, b) => a + b.toUpperCase() + n++)";
  private static final String RUNAWAY = "a = []; while (true) a.push(1)";

  private static final String NODE = "Node";
  private static final String SHELL = "jted from the shell";
  private static final String ALT_J = "\033j";
  private static final String ALT_K = "\033k";
  private static final String CTRL_A = "\001";

  private InterpreterRows() {}

  static void ordinary(Trial trial) throws IOException {
    Machine.checkInstalled("perl");
    Machine.checkInstalled("jq");
    var times = new ArrayList<Figure>();
    for (Job job : JOBS) {
      times.add(trial.time("`-e`, " + job.name + ", long file", new Target.None()));
    }
    Figure mean = trial.time("`-e`, geometric mean of those five", new Target.Times(1.4, NODE));
    Figure equal = trial.fact("`-e`: their outputs equal Node's");
    for (int i = 0; i < JOBS.size(); i++) {
      for (int run = 0; run < trial.runs(); run++) {
        equal.add(measure(trial, JOBS.get(i), times.get(i), run == 0 && trial.hasPeers()));
      }
    }
    for (String program : List.of(Figure.JTED, NODE)) {
      double logs = times.stream().mapToDouble(time -> Math.log(time.of(program))).sum();
      mean.add(program, Math.exp(logs / times.size()));
    }
  }

  /** From the key that applies the script, which follows its paste at once, to the tally. */
  static void stateful(Trial trial) throws IOException {
    Path file = Trial.warm(trial.workloads().longFile());
    for (Launch launch : Launch.values()) {
      Figure time =
          trial.time(
              "a stateful script in the panel, long file" + launch.remark,
              new Target.Times(1.3, SHELL));
      for (int run = 0; run < trial.runs(); run++) {
        var shell = trial.on(file, Contestant.JTED.command(), "-e", STATEFUL, FILE);
        time.add(SHELL, trial.run(shell).millis());
        try (Sitting sitting = launch.edit(trial, file)) {
          ScriptRows.firstPreview(sitting);
          time.add(sitting.press(CTRL_A + pasted(STATEFUL) + ALT_J).await("Transformed: "));
        }
      }
    }
  }

  static void runaway(Trial trial) throws IOException {
    for (Launch launch : Launch.values()) {
      Figure time =
          trial.time(
              "`a.push(1)` for ever in the console, stopped" + launch.remark,
              new Target.AtMost(6000));
      for (int run = 0; run < trial.runs(); run++) {
        try (Sitting sitting = launch.edit(trial, trial.workloads().smallFile())) {
          sitting.awaitFirstSecond();
          sitting.press(ALT_K).await("JS Console");
          sitting.press(pasted("6 * 7 + 'ready'") + "\r").await("42ready");
          time.add(sitting.press(pasted(RUNAWAY) + "\r").await("too much memory"));
        }
      }
    }
  }

  /** Returns whether jted's output is Node's. */
  private static boolean measure(Trial trial, Job job, Figure time, boolean withOthers)
      throws IOException {
    Path file = Trial.warm(job.readsJson() ? records(trial) : trial.workloads().longFile());
    String name = Contestant.nameOf(file);
    Path expected = trial.output().resolveSibling("expected");
    var node = trial.on(file, "node", "-e", inNode(job.script), name);
    time.add(NODE, Batch.run(node, expected).millis());
    if (withOthers && !job.perl.isEmpty()) {
      var perl = trial.on(file, "perl", "-CSD", "-lne", job.perl, name);
      time.add("Perl", timePeer(trial, "Perl", perl, expected));
    }
    if (withOthers && !job.jq.isEmpty()) {
      var jq = trial.on(file, "jq", job.readsJson() ? "-r" : "-rR", job.jq, name);
      time.add("jq", timePeer(trial, "jq", jq, expected));
    }
    time.add(trial.run(trial.on(file, Contestant.JTED.command(), "-e", job.script, name)).millis());
    return Files.mismatch(trial.output(), expected) < 0;
  }

  /** Streamed as jted is: it reads by lines, and writes in large blocks. */
  private static String inNode(String script) {
    return """
      const fs = require('fs'), transform = line => %s;
      let out = '';
      const flush = () => { fs.writeSync(1, out); out = ''; };
      require('readline')
        .createInterface({ input: fs.createReadStream(process.argv[1]), crlfDelay: Infinity })
        .on('line', line => {
          const result = transform(line);
          if (result !== false) out += (result === true ? line : result) + '\\n';
          if (out.length > 65536) flush();
        })
        .on('close', flush);
      """
        .formatted(script);
  }

  private static double timePeer(Trial trial, String peer, ProcessBuilder program, Path expected)
      throws IOException {
    double millis = trial.run(program).millis();
    check(
        Files.mismatch(trial.output(), expected) < 0,
        peer + "'s output is not Node's, so it did other work");
    return millis;
  }

  /** A log of JSON lines, whose messages are the lines of the long file. */
  private static Path records(Trial trial) throws IOException {
    Workloads workloads = trial.workloads();
    return workloads.made(
        "lines-" + workloads.longLines() + ".jsonl",
        path -> {
          try (BufferedReader in = Files.newBufferedReader(workloads.longFile(), UTF_8);
              Writer out = Files.newBufferedWriter(path, UTF_8)) {
            for (int id = 0; id < workloads.longLines(); id++) {
              var record = new JsonObject();
              record.addProperty("id", id);
              record.addProperty("level", id % 7 == 0 ? "error" : "info");
              record.addProperty("message", in.readLine());
              out.append(record.toString()).append('\n');
            }
          }
        });
  }

  private static String pasted(String text) {
    return "\033[200~" + text + "\033[201~";
  }
}
