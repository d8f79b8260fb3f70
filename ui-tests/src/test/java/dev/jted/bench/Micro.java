package dev.jted.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the JMH benchmarks, and prints their results as Markdown. */
final class Micro {
  private Micro() {}

  static void run(List<String> arguments) throws IOException {
    Path trace =
        Workloads.setting("JTED_TRACES")
            .orElse(Bench.ROOT.resolveSibling("shared/traces"))
            .resolve("sveltecomponent.json.gz");
    var options = new OptionsBuilder().parent(parse(arguments)).shouldFailOnError(true);
    // In place of the harness's own flags, which would hold back the compiler.
    options.jvmArgs(
        "-XX:+UseSerialGC",
        "--enable-native-access=ALL-UNNAMED",
        "--sun-misc-unsafe-memory-access=allow",
        "-D" + RopeBenchmark.TRACE + "=" + trace);
    if (!Files.exists(trace)) {
      System.err.println(
          "bench: the rope is left out, as there is no "
              + trace
              + ". Set JTED_TRACES to a folder with that file from josephg/editing-traces.");
      options.exclude(RopeBenchmark.class.getSimpleName());
    }
    System.err.println("The matcher and the frames work on " + source());
    try {
      print(
          new Runner(
                  options.build(),
                  OutputFormatFactory.createFormatInstance(System.err, VerboseMode.NORMAL))
              .run());
    } catch (RunnerException e) {
      throw new Failure("JMH stopped; its output above says why.");
    }
  }

  /** 100,000 lines of C. */
  static Path source() throws IOException {
    return Workloads.at(Scale.TENTH).longFile();
  }

  private static CommandLineOptions parse(List<String> arguments) {
    try {
      return new CommandLineOptions(arguments.toArray(String[]::new));
    } catch (CommandLineOptionException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  private static void print(Collection<RunResult> runs) {
    System.out.println("| benchmark | mean | fastest and slowest iteration |\n|---|---|---|");
    for (RunResult run : runs) {
      Result<?> result = run.getPrimaryResult();
      System.out.printf(
          "| `%s` | %s %s | %s to %s |%n",
          run.getParams().getBenchmark().replace(Micro.class.getPackageName() + ".", ""),
          Unit.number(result.getScore()),
          result.getScoreUnit(),
          Unit.number(result.getStatistics().getMin()),
          Unit.number(result.getStatistics().getMax()));
    }
  }
}
