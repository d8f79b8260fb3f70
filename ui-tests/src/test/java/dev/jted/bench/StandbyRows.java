package dev.jted.bench;

import static dev.jted.bench.Contestant.JTED;
import static dev.jted.bench.Failure.check;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jted.task.ProcessId;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.concurrent.locks.LockSupport;

/** Starts that a standby serves. Each gets a new one, and none runs beside a peer. */
final class StandbyRows {
  private static final String SCRIPT = "line.split(' ').reverse().join(' ')";
  private static final String IN_NODE =
      "const line = require('fs').readFileSync(0, 'utf8').trimEnd(); console.log(%s)"
          .formatted(SCRIPT);
  private static final int STARTS = 3;
  private static final Duration SETTLING = Duration.ofSeconds(1);
  private static final Duration IDLE = Duration.ofSeconds(10);
  private static final int TICK_MILLIS = 10;

  private interface Measurement {
    void take(ProcessHandle standby) throws IOException;
  }

  private StandbyRows() {}

  static void measure(Trial trial) throws IOException {
    Figure frame =
        trial.time("first frame, with standby", new Target.Times(1, Contestant.VIM.name()));
    Figure preview =
        trial.time("first preview, with standby", new Target.Times(1, Trial.EMPTY_JVM));
    Figure line = trial.time("`-e` on one line, with standby", new Target.Times(0.5, "Node"));
    Path file = trial.workloads().smallFile();
    String top = Landmarks.of(file).top();
    for (int start = 0; start < STARTS * trial.runs(); start++) {
      served(
          trial,
          _ -> {
            try (Sitting sitting = trial.edit(JTED, file)) {
              frame.add(sitting.await(top));
              preview.add(ScriptRows.firstPreview(sitting));
            }
          });
      served(trial, _ -> line.add(oneLine(trial, JTED.command(), "-e", SCRIPT)));
      try (Sitting sitting = trial.edit(Contestant.VIM, file)) {
        frame.add(Contestant.VIM.name(), sitting.await(top));
      }
      preview.add(Trial.EMPTY_JVM, trial.emptyJvmMillis());
      line.add("Node", oneLine(trial, "node", "-e", IN_NODE));
    }
    TypingRows.withStandby(trial);
    waiting(trial);
  }

  /** An editor that has been served. No other standby is prepared beside it. */
  static Sitting edit(Trial trial, Path file) throws IOException {
    var editors = new ArrayList<Sitting>();
    served(
        trial,
        _ -> {
          editors.add(trial.edit(JTED, file));
          editors.getFirst().await("Ln 1");
        });
    return editors.getFirst();
  }

  private static void waiting(Trial trial) throws IOException {
    Figure resident = trial.memory("a waiting standby: resident memory", new Target.AtMost(200));
    Figure cpu =
        trial.time("a waiting standby: CPU time in 10 seconds", new Target.AtMost(TICK_MILLIS));
    withStandby(
        trial,
        standby -> {
          Duration before = standby.info().totalCpuDuration().orElseThrow();
          LockSupport.parkNanos(IDLE.toNanos());
          cpu.add(
              (double) standby.info().totalCpuDuration().orElseThrow().minus(before).toMillis());
          resident.add(Sitting.megabytes(standby.pid(), "VmRSS:"));
        });
  }

  private static void served(Trial trial, Measurement measurement) throws IOException {
    withStandby(
        trial,
        standby -> {
          measurement.take(standby);
          String status = control(trial, "status");
          check(status.contains("was served"), "a start was not served. " + status);
        });
  }

  private static void withStandby(Trial trial, Measurement measurement) throws IOException {
    try {
      control(trial, "start");
      String pid = control(trial, "status").replaceAll("(?s).*process (\\d+).*", "$1");
      LockSupport.parkNanos(SETTLING.toNanos());
      measurement.take(ProcessId.parse(pid).flatMap(ProcessId::handle).orElseThrow());
    } finally {
      control(trial, "stop");
    }
  }

  private static String control(Trial trial, String action) throws IOException {
    return Batch.output(trial.in(trial.workloads().folder(), JTED.command(), "--standby", action));
  }

  /** From launch to exit, with pipes on all sides. */
  private static double oneLine(Trial trial, String... command) throws IOException {
    ProcessBuilder program = trial.in(trial.workloads().folder(), command);
    long start = System.nanoTime();
    Process process = program.redirectErrorStream(true).start();
    try (var in = process.getOutputStream()) {
      in.write("one two\n".getBytes(UTF_8));
    }
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    process.onExit().join();
    double millis = (System.nanoTime() - start) / 1e6;
    check(output.equals("two one\n"), command[0] + " printed " + output);
    return millis;
  }
}
