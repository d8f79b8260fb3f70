package dev.jted.system;

import dev.jted.task.ProcessId;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A command that runs beside the editor.
 *
 * <p>It gets a session of its own, so it has no terminal to open and its processes are one group. A
 * second shell waits on a pipe from the editor, and kills that group unless it is told that the
 * command has ended. So the command stops even if the editor is killed.
 */
public final class BackgroundCommand {
  /** Takes only {@link ProcessId}s. A line that was cut short may end in half of one. */
  private static final String WATCH =
      "read -r others || others=; [ \"$others\" = ended ] && exit; "
          + "kill -TERM -$1 $others; sleep 1; kill -KILL -$1 $others";

  /**
   * For macOS, which has no setsid program. Without the braces, Perl would split a lone word or
   * give it to a shell.
   */
  private static final String PERL_SETSID =
      "use POSIX; setsid; exec {$ARGV[0]} @ARGV; warn \"$ARGV[0]: $!\\n\"; exit 127";

  private final Process process;

  /** Null where there are no sessions, as on Windows. */
  private final @Nullable Process watcher;

  private boolean isTold;

  private BackgroundCommand(Process process, @Nullable Process watcher) {
    this.process = process;
    this.watcher = watcher;
  }

  /** A shell command, with no input and its two outputs joined. */
  public static BackgroundCommand start(Environment environment, Path folder, String typed)
      throws IOException {
    BackgroundCommand command =
        start(environment, folder, Subprocess.shell(environment, typed), true);
    command.process.getOutputStream().close();
    return command;
  }

  /**
   * A program with a pipe for each of its three streams, which the caller takes from the process.
   */
  public static BackgroundCommand startPiped(
      Environment environment, Path folder, List<String> words) throws IOException {
    return start(environment, folder, words, false);
  }

  private static BackgroundCommand start(
      Environment environment, Path folder, List<String> words, boolean joinsOutputs)
      throws IOException {
    List<String> detach = detaching(environment);
    Process process =
        Subprocess.builder(environment, folder, joined(detach, words))
            .redirectErrorStream(joinsOutputs)
            .start();
    try {
      Optional<ProcessId> leader = ProcessId.of(process.pid());
      if (detach.isEmpty() || leader.isEmpty()) {
        return new BackgroundCommand(process, null);
      }
      List<String> watch = List.of("/bin/sh", "-c", WATCH, "sh", leader.get().toString());
      return new BackgroundCommand(
          process,
          // Not in the project, where a "." in PATH would let it supply the watcher's programs.
          Subprocess.builder(environment, Path.of("/"), joined(detach, watch))
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start());
    } catch (IOException e) {
      new BackgroundCommand(process, null).stop();
      throw e;
    }
  }

  public Process process() {
    return process;
  }

  public InputStream output() {
    return process.getInputStream();
  }

  /** Completes with the shell's exit status. What it has left running is then on its own. */
  public CompletableFuture<Integer> status() {
    return process
        .onExit()
        .thenApply(
            ended -> {
              tellWatcher("ended");
              return ended.exitValue();
            });
  }

  /** Ends the command and all that it started, without waiting: by request, then by force. */
  public void stop() {
    // Some, such as timeout, leave the group.
    List<ProcessHandle> all =
        Stream.concat(Stream.of(process.toHandle()), process.descendants())
            .filter(ProcessHandle::isAlive)
            .toList();
    String ids =
        all.stream()
            .flatMap(each -> ProcessId.of(each.pid()).stream())
            .map(ProcessId::toString)
            .collect(Collectors.joining(" "));
    if (!tellWatcher(ids)) {
      all.forEach(ProcessHandle::destroyForcibly);
    }
  }

  /** Returns whether the watcher has had its one line, now or before. */
  private synchronized boolean tellWatcher(String line) {
    if (watcher != null && !isTold) {
      try (var pipe = watcher.getOutputStream()) {
        pipe.write((line + "\n").getBytes(StandardCharsets.US_ASCII));
      } catch (IOException gone) {
        return false;
      }
      isTold = true;
    }
    return isTold;
  }

  /** The words that run a program in a new session; none if this system has no such. */
  private static List<String> detaching(Environment environment) {
    if (environment.isWindows()) {
      return List.of();
    }
    return Subprocess.locate(environment, "setsid")
        .map(List::of)
        .or(
            () ->
                Subprocess.locate(environment, "perl")
                    .map(perl -> List.of(perl, "-e", PERL_SETSID)))
        .orElse(List.of());
  }

  private static List<String> joined(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
