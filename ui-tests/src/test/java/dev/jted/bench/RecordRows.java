package dev.jted.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Transforms on a table and on JSON Lines, beside Miller and jq. */
final class RecordRows {
  private static final List<String> NAMES = List.of("Ann", "Bo", "Cy", "Di", "Lee, Eve");
  private static final List<String> CITIES = List.of("Lima", "Oslo", "New York", "Köln");

  private RecordRows() {}

  static void measure(Trial trial) throws IOException {
    Machine.checkInstalled("mlr", "miller");
    Machine.checkInstalled("jq");
    Path table =
        records(
            trial,
            "csv",
            "id,name,city,age,score,mail\n",
            "%d,%s,%s,%d,%d.5,User%1$d@Example.org\n");
    Path log =
        records(
            trial,
            "jsonl",
            "",
            """
            {"id":%d,"name":"%s","city":"%s","age":%d,"score":%d.5,"mail":"User%1$d@Example.org"}
            """);
    var sameOutputs = new ArrayList<Boolean>();
    sameOutputs.add(
        compare(
            trial,
            "`row`, a filter",
            table,
            "row.age > 60",
            1.5,
            "mlr",
            "--csv",
            "filter",
            "$age > 60"));
    sameOutputs.add(
        compare(
            trial,
            "`row`, a one-column edit",
            table,
            "row.mail = row.mail.toLowerCase()",
            1.5,
            "mlr",
            "--csv",
            "put",
            "$mail = tolower($mail)"));
    sameOutputs.add(
        compare(
            trial, "`json`, a filter", log, "json.age > 60", 1, "jq", "-c", "select(.age > 60)"));
    trial.fact("records: the outputs equal the peers'").add(!sameOutputs.contains(false));
  }

  /** Returns whether jted always printed what the peer did. */
  private static boolean compare(
      Trial trial, String work, Path file, String script, double ratio, String... theirs)
      throws IOException {
    String peer = theirs[0].equals("mlr") ? "Miller" : theirs[0];
    Figure time = trial.time(work, new Target.Times(ratio, peer));
    Figure peak = trial.memory(work + ": peak memory", new Target.None());
    String name = Contestant.nameOf(Trial.warm(file));
    Path expected = trial.output().resolveSibling("expected");
    boolean isSame = true;
    for (int run = 0; run < trial.runs(); run++) {
      ProcessBuilder program = trial.on(file, theirs);
      program.command().add(name);
      Batch.run(program, expected).addTo(peer, time, peak);
      trial
          .run(trial.on(file, Contestant.JTED.command(), "-e", script, name))
          .addTo(Figure.JTED, time, peak);
      isSame &= Files.mismatch(trial.output(), expected) < 0;
    }
    return isSame;
  }

  /** As many people as the long file has lines. In the table, a fifth have a name in quotes. */
  private static Path records(Trial trial, String extension, String header, String format)
      throws IOException {
    int count = trial.workloads().longLines();
    return trial
        .workloads()
        .made(
            "people-" + count + "." + extension,
            path -> {
              var random = new Random(1);
              try (Writer out = Files.newBufferedWriter(path, UTF_8)) {
                out.write(header);
                for (int id = 0; id < count; id++) {
                  String name = NAMES.get(random.nextInt(NAMES.size())) + random.nextInt(1000);
                  String cell = !header.isEmpty() && name.contains(",") ? '"' + name + '"' : name;
                  String city = CITIES.get(random.nextInt(CITIES.size()));
                  out.write(
                      String.format(
                          Locale.ROOT,
                          format,
                          id,
                          cell,
                          city,
                          random.nextInt(90),
                          random.nextInt(1000)));
                }
              }
            });
  }
}
