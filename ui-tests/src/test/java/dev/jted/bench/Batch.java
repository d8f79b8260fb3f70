package dev.jted.bench;

import static dev.jted.bench.Failure.check;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * A run with no terminal, from its start to its exit.
 *
 * @param megabytes the peak resident memory of its largest process
 */
record Batch(double millis, double megabytes) {
  private static final int LIMIT_MINUTES = 10;

  /** Standard output goes to a file, so the harness sleeps throughout. */
  static Batch run(ProcessBuilder program, Path output) throws IOException {
    String name = String.join(" ", program.command());
    Path memory = output.resolveSibling("memory");
    Path errors = output.resolveSibling("errors");
    program.command().addAll(0, List.of("time", "-f", "%M", "-o", memory.toString()));
    program.redirectInput(new File("/dev/null"));
    program.redirectOutput(output.toFile()).redirectError(errors.toFile());
    long start = System.nanoTime();
    int status = await(program.start(), name);
    double millis = (System.nanoTime() - start) / 1e6;
    check(status == 0, name + " ended with status " + status + ": " + Files.readString(errors));
    return new Batch(millis, Unit.megabytes(Long.parseLong(Files.readString(memory).strip())));
  }

  /** What a program prints, untimed. Its errors and progress go to ours. */
  static String output(ProcessBuilder program) throws IOException {
    String name = String.join(" ", program.command());
    Process process = program.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    check(await(process, name) == 0, name + " failed");
    return output;
  }

  void addTo(String program, Figure time, Figure memory) {
    time.add(program, millis);
    memory.add(program, megabytes);
  }

  private static int await(Process process, String name) {
    try {
      if (process.waitFor(LIMIT_MINUTES, TimeUnit.MINUTES)) {
        return process.exitValue();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
    throw new Failure(name + " did not end within " + LIMIT_MINUTES + " minutes");
  }
}
