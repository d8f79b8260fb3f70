package dev.jted.uitests;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The standby of one {@link Sandbox}. */
final class TestStandby {
  /** {@code JTED_STANDBY=on} has a standby ready for every start in every test. */
  static final boolean FOR_ALL = "on".equals(System.getenv("JTED_STANDBY"));

  static final String NO_WARM_UP = "-Djted.standby.repeats=0";
  static final String SERVED = "The last run was served.";

  private final Path folder;
  private final Supplier<ProcessBuilder> launcher;
  private final List<String> earlierLog = new ArrayList<>();
  private Map<String, String> startedWith = Map.of();

  /** Takes the sandbox's {@code XDG_RUNTIME_DIR}, and its call of jted with no arguments. */
  TestStandby(Path runtimeFolder, Supplier<ProcessBuilder> launcher) {
    this.folder = runtimeFolder.resolve("jted/standby");
    this.launcher = launcher;
  }

  Path folder() {
    return folder;
  }

  /** Returns when one is ready that has the sandbox's variables as they are now. */
  void start() {
    Map<String, String> variables = launcher.get().environment();
    if (!isReady() || !variables.equals(startedWith)) {
      // Sooner than waiting for the next, which gives way to the last run.
      stop();
      startedWith = variables;
      control("start").succeeded();
    }
  }

  void stop() {
    if (Files.exists(folder.resolve("keeper"))) {
      control("stop").succeeded();
      earlierLog.addAll(currentLog());
      Io.run(() -> Files.deleteIfExists(folder.resolve("log")));
    }
  }

  boolean isReady() {
    return Files.exists(folder.resolve("ready"));
  }

  /** A line for each run that called, and for each standby that ended by itself. */
  List<String> log() {
    var lines = new ArrayList<>(earlierLog);
    lines.addAll(currentLog());
    return lines;
  }

  /** Those that wait and those that serve. */
  List<ProcessHandle> jvms() {
    return ProcessHandle.allProcesses()
        .filter(each -> each.info().command().orElse("").endsWith("/java"))
        .filter(each -> each.info().commandLine().orElse("").contains(folder.toString()))
        .toList();
  }

  /** To be called when the sandbox's launchers have ended. */
  void close() {
    if (Files.isDirectory(folder)) {
      stop();
      Await.until("the end of every standby", () -> jvms().isEmpty());
    }
  }

  private List<String> currentLog() {
    Path log = folder.resolve("log");
    return Files.exists(log) ? Io.get(() -> Files.readAllLines(log)) : List.of();
  }

  private Result control(String action) {
    ProcessBuilder call = launcher.get();
    call.environment().put("JTED_JAVA_HOME", Packaged.JDK);
    call.command().addAll(List.of("--standby", action));
    return Result.of(call, new byte[0]);
  }
}
