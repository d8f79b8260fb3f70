package dev.jted.uitests;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** How a process ended. For exact bytes, redirect to a file in {@link Sandbox#runShell}. */
record Result(int status, String out, String err) {
  /** Longer than any wait for a screen: a process may be making the start-up cache. */
  static final Duration LIMIT = Await.LIMIT.multipliedBy(10);

  /** Runs a process to its end. Its streams are files, so no pipe can fill and block it. */
  static Result of(ProcessBuilder builder, byte[] input) {
    return Io.get(
        () -> {
          Path in = Files.write(Files.createTempFile("jted", ".in"), input);
          Path out = Files.createTempFile("jted", ".out");
          Path err = Files.createTempFile("jted", ".err");
          try {
            Process process =
                builder
                    .redirectInput(in.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            if (!process.waitFor(LIMIT.toSeconds(), TimeUnit.SECONDS)) {
              process.descendants().forEach(ProcessHandle::destroyForcibly);
              process.destroyForcibly();
              throw new AssertionError(builder.command() + " did not end. It said: " + read(err));
            }
            return new Result(process.exitValue(), read(out), read(err));
          } finally {
            Files.delete(in);
            Files.delete(out);
            Files.delete(err);
          }
        });
  }

  /** The output of a process that must have succeeded. */
  String succeeded() {
    if (status != 0) {
      throw new AssertionError("Expected success, but got " + this);
    }
    return out;
  }

  private static String read(Path file) {
    return new String(Io.get(() -> Files.readAllBytes(file)), UTF_8);
  }
}
