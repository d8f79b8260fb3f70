package dev.jted.system;

import dev.jted.failure.Failures;
import dev.jted.file.disk.PathText;
import dev.jted.text.Text;
import dev.jted.text.Utf8;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Runs another program to its end, away from the terminal. Interrupting the caller kills it. */
public final class Subprocess {
  /** The launcher keeps the user's value of each variable that it changes under this prefix. */
  private static final String USER_VALUE = "JTED_USER_";

  /** How a program ended. */
  public record Result(int status, Text output, String errors) {
    /** Ends a sentence that starts with the program's name. */
    public String ending() {
      return "ended with status "
          + status
          + errors.lines().findFirst().map(line -> ": " + line).orElse(".");
    }
  }

  private Subprocess() {}

  /** The command line that has the user's shell run what they typed. */
  public static List<String> shell(Environment environment, String typed) {
    if (environment.isWindows()) {
      return WindowsPrograms.shell(environment, typed);
    }
    return List.of(
        environment.has("SHELL") ? environment.variables().getOrDefault("SHELL", "") : "/bin/sh",
        "-c",
        typed);
  }

  public static Result run(Environment environment, Path folder, List<String> command, Text input)
      throws IOException {
    Process process = builder(environment, folder, command).start();
    var output = onThread(() -> Text.read(process.getInputStream()));
    var errors = onThread(() -> process.getErrorStream().readAllBytes());
    int status = feedAndWait(process, input);
    return new Result(status, await(output, process), Utf8.decode(await(errors, process)).strip());
  }

  /**
   * The same for a program that the user does not wait for. It cannot reach the terminal, ends with
   * the editor, and fails if it prints more than so many bytes.
   */
  public static Result runInBackground(
      Environment environment, Path folder, List<String> command, Text input, int most)
      throws IOException {
    BackgroundCommand running = BackgroundCommand.startPiped(environment, folder, command);
    Process process = running.process();
    try {
      var output = onThread(() -> readAtMost(process.getInputStream(), most, running));
      var errors = onThread(() -> readAtMost(process.getErrorStream(), most, running));
      feedAndWait(process, input);
      Text printed = Text.of(await(output, process));
      String said = await(errors, process).strip();
      return new Result(await(running.status(), process), printed, said);
    } finally {
      running.stop();
    }
  }

  /**
   * Runs a program that may leave a daemon behind. That is put out of our job's reach, so that it
   * neither stops when we are suspended nor ends when the terminal closes.
   */
  public static int feed(Environment environment, List<String> command, Text input)
      throws IOException {
    var detached = new ArrayList<>(command);
    if (!environment.isWindows()) {
      locate(environment, "setsid")
          .or(() -> locate(environment, "nohup"))
          .ifPresent(detached::addFirst);
    }
    ProcessBuilder builder = builder(environment, environment.workingFolder(), detached);
    builder
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .redirectError(ProcessBuilder.Redirect.DISCARD);
    return feedAndWait(builder.start(), input);
  }

  /**
   * Runs a program that talks to the user on a terminal device. What it writes to standard error is
   * passed on as it comes, and also kept.
   */
  public static Result attend(
      Environment environment, List<String> command, Path device, Consumer<String> errors)
      throws IOException {
    Process process =
        builder(environment, environment.workingFolder(), command)
            .redirectInput(device.toFile())
            .redirectOutput(device.toFile())
            .start();
    var said = new StringBuilder();
    try (Reader in = process.errorReader(StandardCharsets.UTF_8)) {
      var chunk = new char[4096];
      for (int count; (count = in.read(chunk)) >= 0; ) {
        said.append(chunk, 0, count);
        errors.accept(new String(chunk, 0, count));
      }
    }
    int status = await(process.onExit(), process).exitValue();
    return new Result(status, Text.EMPTY, said.toString().strip());
  }

  /** The program of this name in one of PATH's absolute folders. A project cannot supply it. */
  public static Optional<String> locate(Environment environment, String name) {
    return Stream.of(environment.value("PATH").split(environment.isWindows() ? ";" : ":"))
        .flatMap(folder -> environment.absolute(folder).stream())
        .flatMap(folder -> PathText.resolve(folder, name).stream())
        .flatMap(path -> programAt(environment, path).stream())
        .findFirst();
  }

  /** The program that a full path means. On Windows its ending may be left out. */
  public static Optional<String> programAt(Environment environment, Path path) {
    Stream<Path> files =
        environment.isWindows()
            ? WindowsPrograms.fileNames(environment, path.toString()).stream()
                .flatMap(name -> environment.absolute(name).stream())
            : Stream.of(path);
    return files
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .map(Path::toString)
        .findFirst();
  }

  static ProcessBuilder builder(Environment environment, Path folder, List<String> words)
      throws IOException {
    List<String> command =
        environment.isWindows() ? WindowsPrograms.command(environment, words) : words;
    var builder = new ProcessBuilder(command).directory(folder.toFile());
    Map<String, String> variables = builder.environment();
    if (!environment.variables().equals(System.getenv())) {
      variables.clear();
      variables.putAll(environment.variables());
    }
    environment
        .variables()
        .forEach(
            (name, value) -> {
              if (name.startsWith(USER_VALUE)) {
                variables.remove(name);
                variables.compute(
                    name.substring(USER_VALUE.length()), (_, _) -> value.isEmpty() ? null : value);
              }
            });
    if (environment.isWindows()) {
      // Or cmd would take a project's sort.bat for sort.
      variables.put("NoDefaultCurrentDirectoryInExePath", "1");
    }
    return builder;
  }

  private static int feedAndWait(Process process, Text input) throws IOException {
    // A program may stop reading early, as head does: a failure to feed it is not looked at.
    var _ =
        onThread(
            () -> {
              try (OutputStream stdin = process.getOutputStream()) {
                input.writeTo(stdin);
                return true;
              }
            });
    return await(process.onExit(), process).exitValue();
  }

  private static String readAtMost(InputStream in, int most, BackgroundCommand source)
      throws IOException {
    byte[] bytes = in.readNBytes(most);
    if (in.read() >= 0) {
      source.stop();
      throw new IOException("it printed over " + (most >> 20) + " MB");
    }
    return Utf8.decode(bytes);
  }

  private static <T> Future<T> onThread(Callable<T> work) {
    var task = new FutureTask<>(work);
    Thread.ofPlatform().daemon().name("pipe").start(task);
    return task;
  }

  private static <T> T await(Future<T> future, Process process) throws IOException {
    try {
      return future.get();
    } catch (InterruptedException e) {
      kill(process);
      throw new CancellationException();
    } catch (ExecutionException e) {
      kill(process);
      throw new IOException(Failures.cause(Objects.requireNonNullElse(e.getCause(), e)), e);
    }
  }

  private static void kill(Process process) {
    List<ProcessHandle> descendants = process.descendants().toList();
    process.toHandle().destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
  }
}
