package dev.jted.app.doctor;

import static java.util.concurrent.TimeUnit.SECONDS;

import dev.jted.system.Environment;
import dev.jted.system.Subprocess;
import dev.jted.text.Text;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;

/** Questions to the system that leave it as it is. */
final class Probe {
  private static final int PATIENCE_SECONDS = 5;

  private Probe() {}

  /** What a program on the PATH prints. Empty if it is missing, fails or hangs. */
  static Optional<String> output(Environment environment, String name, String... arguments) {
    Optional<String> program = Subprocess.locate(environment, name);
    if (program.isEmpty()) {
      return Optional.empty();
    }
    var command = new ArrayList<>(List.of(arguments));
    command.addFirst(program.get());
    try (ExecutorService thread = Executors.newSingleThreadExecutor()) {
      Future<Subprocess.Result> run =
          thread.submit(
              () -> Subprocess.run(environment, environment.workingFolder(), command, Text.EMPTY));
      try {
        return Optional.of(run.get(PATIENCE_SECONDS, SECONDS))
            .filter(result -> result.status() == 0)
            .map(result -> result.output().toString().strip());
      } catch (ExecutionException | TimeoutException | InterruptedException e) {
        run.cancel(true);
        return Optional.empty();
      }
    }
  }

  /** Whether a folder can be written in, once it has been made. */
  static boolean canWriteIn(Path folder) {
    Path parent = folder.getParent();
    if (parent != null && !Files.exists(folder)) {
      return canWriteIn(parent);
    }
    return Files.isDirectory(folder) && Files.isWritable(folder);
  }
}
