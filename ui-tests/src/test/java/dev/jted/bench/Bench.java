package dev.jted.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;

/**
 * The program behind {@code bin/bench}. Markdown goes to standard output and progress to standard
 * error. A missed target is a result; only a row that could not be measured gives status 1.
 */
final class Bench {
  static final Path ROOT =
      Path.of(System.getProperty("jted.root", "..")).toAbsolutePath().normalize();

  private static final String LEFT_OUT_AT_TEN =
      "Left out at ten times: the huge file (10 GB), and rg piped to fzf on the Linux tree (over 50 GB of memory).";

  private final Call call;
  private final List<String> notes = new ArrayList<>();
  private boolean hasFailed;

  private Bench(Call call) {
    this.call = call;
  }

  static void main(String[] arguments) throws IOException {
    System.exit(run(List.of(arguments)));
  }

  private static int run(List<String> arguments) throws IOException {
    try {
      if (arguments.contains("--help")) {
        System.out.print(Call.USAGE);
        return 0;
      }
      if (!arguments.isEmpty() && arguments.getFirst().equals("micro")) {
        Micro.run(arguments.subList(1, arguments.size()));
        return 0;
      }
      if (!arguments.isEmpty() && arguments.getFirst().equals("colours")) {
        ColourComparison.run(arguments.subList(1, arguments.size()));
        return 0;
      }
      if (!arguments.isEmpty() && arguments.getFirst().equals("indent")) {
        IndentAccuracy.run(arguments.subList(1, arguments.size()));
        return 0;
      }
      if (!arguments.isEmpty() && arguments.getFirst().equals("ranking")) {
        RankingAccuracy.run(arguments.subList(1, arguments.size()));
        return 0;
      }
      return new Bench(Call.parse(arguments)).report();
    } catch (IllegalArgumentException e) {
      System.err.println("bench: " + e.getMessage() + ". See bin/bench --help.");
      return 2;
    } catch (Failure e) {
      System.err.println("bench: " + e.getMessage());
      return 1;
    }
  }

  private int report() throws IOException {
    Machine.checkTools();
    prepare();
    if (call.isScaling()) {
      var figures = new EnumMap<Scale, List<Figure>>(Scale.class);
      for (Scale scale : Scale.values()) {
        figures.put(scale, measure(scale));
      }
      System.out.println(Tables.scaling(figures));
    } else {
      System.out.println(Tables.comparison(measure(call.scale())));
    }
    notes.forEach(System.out::println);
    return hasFailed ? 1 : 0;
  }

  /** Makes jted's start-up cache, and warms the harness. */
  private void prepare() throws IOException {
    Workloads workloads = Workloads.at(call.scale());
    try (var trial = new Trial(workloads, 1, false)) {
      Batch.output(trial.in(workloads.folder(), Contestant.JTED.command(), "--prepare"));
      Figure floor = TypingRows.floor(trial);
      notes.add(Machine.describe());
      notes.add(
          "Runs: %d. Terminal: %dx%d, whose own echo takes %s."
              .formatted(
                  call.runs(),
                  Sitting.COLUMNS,
                  Sitting.ROWS,
                  floor.unit().format(floor.of(Figure.JTED))));
    }
  }

  private List<Figure> measure(Scale scale) throws IOException {
    Workloads workloads = Workloads.at(scale);
    notes.add(workloads.describe());
    if (scale == Scale.TEN) {
      notes.add(LEFT_OUT_AT_TEN);
    }
    var figures = new ArrayList<Figure>();
    for (Row row : call.rows()) {
      System.err.println("measuring " + row.name() + " at scale " + scale);
      try (var trial = new Trial(workloads, call.runs(), !call.isScaling())) {
        row.method().measure(trial);
        figures.addAll(trial.figures());
      } catch (Failure | IOException | UncheckedIOException e) {
        String cause = e instanceof Failure ? e.getMessage() : e.toString();
        System.err.println("bench: " + cause);
        notes.add(
            "**`%s` failed at scale %s:** %s"
                .formatted(row.name(), scale, cause.lines().findFirst().orElse("")));
        hasFailed = true;
      }
    }
    return figures;
  }
}
