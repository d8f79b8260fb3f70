package dev.jted.app;

import dev.jted.app.standby.Launcher;
import dev.jted.app.standby.LauncherJob;
import dev.jted.app.standby.Standby;
import dev.jted.failure.Refusal;
import dev.jted.file.disk.PathText;
import dev.jted.system.Environment;
import dev.jted.terminal.Terminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The entry of a standby process, and the runs that one serves. */
public final class StandbyRun {
  /** Tests that need a standby for every start do without the warm-up. */
  private static final int REPEATS = Integer.getInteger("jted.standby.repeats", 6);

  /**
   * A standby gives the optimising compiler to GraalJS alone. Long transforms also gain from having
   * it read and write their lines, as it does in a cold start.
   */
  private static final long MOST_BYTES = 2 << 20;

  private StandbyRun() {}

  /** Takes the JVM's set-up, a folder, "asked" or "setting", and "now" or "soon". */
  public static void main(String[] arguments) throws IOException {
    ProcessLog.switchOff();
    var standby = new Standby(Path.of(arguments[1]), arguments[0], arguments[2].equals("asked"));
    standby.prepare(
        () ->
            REPEATS > 0 ? Training.run(Files.createDirectory(standby.scratch()), true, REPEATS) : 0,
        REPEATS > 0 && arguments[3].equals("soon"));
    Optional<LauncherJob> taken = standby.await(StandbyRun::needsTerminal);
    int status = Main.DONE;
    if (taken.isPresent()) {
      LauncherJob job = taken.get();
      status =
          Main.run(
              job.arguments(), job.environment(), Streams.ofProcess(), () -> Terminal.open(job));
      job.end(status);
    }
    Runtime.getRuntime().halt(status);
  }

  private static boolean needsTerminal(Launcher launcher) throws IOException {
    Environment environment = launcher.environment();
    requireOrdinaryFiles(launcher.arguments(), environment);
    Invocation invocation = parse(launcher.arguments());
    if (invocation instanceof Invocation.EditFiles) {
      require(!environment.value("JTED_TERMINAL").equals("jline"), "it asked for JLine");
      require(launcher.hasTerminal(), "it was not in the foreground of a terminal");
      return true;
    }
    if (invocation instanceof Invocation.Reshape reshape) {
      requireOrdinaryFiles(reshape.flags().files(), environment);
      require(isSmall(reshape.paths(), launcher), "its input was large, or of unknown size");
    } else {
      require(invocation instanceof Invocation.Search, "it was no editor, transform or search");
    }
    return false;
  }

  private static void requireOrdinaryFiles(List<String> names, Environment environment)
      throws IOException {
    for (String name : names) {
      Path path = PathText.require(environment.workingFolder(), name).normalize();
      require(
          !path.startsWith("/dev") && !path.startsWith("/proc"),
          "it named something in /dev or /proc");
    }
  }

  private static Invocation parse(List<String> arguments) {
    try {
      return CommandLine.parse(arguments);
    } catch (IllegalArgumentException e) {
      throw new Refusal("it was a wrong call");
    }
  }

  private static boolean isSmall(List<String> names, Launcher launcher) throws IOException {
    long left = MOST_BYTES;
    for (String name : names.isEmpty() ? List.of("-") : names) {
      Path path = PathText.require(launcher.environment().workingFolder(), name);
      if (name.equals("-")) {
        left -= launcher.inputSize().orElse(MOST_BYTES);
      } else {
        left -= Files.isRegularFile(path) ? Files.size(path) : MOST_BYTES;
      }
    }
    return left > 0;
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new Refusal(otherwise);
    }
  }
}
