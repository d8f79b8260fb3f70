package dev.jted.task;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The guards on the ids that are signalled, in Java and in the shell. No test sends a signal. */
class ProcessIdTest {
  private static final Path ROOT = Path.of("..");
  private static final Path SHELL_GUARD = ROOT.resolve("editor/src/dist/lib/common.sh");
  private static final Pattern KILL_COMMAND = Pattern.compile("\\bkill +[-$\"\\\\\\d]");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        " ",
        "0",
        "1",
        "-0",
        "-1",
        "-42",
        "+1",
        "00",
        "01",
        "042",
        "0x1",
        "1.0",
        " 1",
        "42 1",
        "42\n",
        "%1",
        "self",
        "٤٢",
        "4294967295",
        "4294967297",
        "18446744073709551617"
      })
  void whatIsNotOneProcessIsRefused(String id) throws IOException {
    assertThat(ProcessId.parse(id)).isEmpty();
    assertThat(shell("signal_process 0 \"$1\" || signal_group 0 \"$1\" || echo refused", id))
        .isEqualTo("refused\n");
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1, -1, -42, 4294967297L, Long.MIN_VALUE})
  void soIsSuchANumber(long number) {
    assertThat(ProcessId.of(number)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"2", "10", "101", "4194304"})
  void anyOtherIdIsSignalled(String id) throws IOException {
    assertThat(ProcessId.parse(id).orElseThrow()).hasToString(id);
    assertThat(ProcessId.parse(id).orElseThrow().group()).isEqualTo(-Long.parseLong(id));
    assertThat(shell("signal_process 0 $1 && signal_group 0 $1", id))
        .isEqualTo("sent -s 0 " + id + "\nsent -s 0 -- -" + id + "\n");
  }

  @Test
  void aLockThatNamesNoProcessIsStale() throws IOException {
    assertThat(shell("ln -s -- $1 lock; try_lock lock && echo taken", "-1")).isEqualTo("taken\n");
  }

  /** Those in Java get a {@link ProcessId}, or signal only their own shell or job. */
  @Test
  void nothingElseRunsKill() throws IOException {
    var senders = new ArrayList<String>();
    for (String tree : List.of(".ci", "bin", "editor/src", "ui-tests/src")) {
      try (Stream<Path> files = Files.walk(ROOT.resolve(tree))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          if (new String(Files.readAllBytes(file), UTF_8).lines().anyMatch(this::runsKill)) {
            senders.add(file.getFileName().toString());
          }
        }
      }
    }
    assertThat(senders)
        .containsExactlyInAnyOrder(
            "common.sh", "BackgroundCommand.java", "Watchdog.java", "OwnJob.java");
  }

  private boolean runsKill(String line) {
    return KILL_COMMAND.matcher(line).find()
        && !line.matches(" *(#|/?\\*|//).*|.*\\bkill [-\\w ]+ \\$\\$.*");
  }

  /**
   * Runs a script after a copy of the guard in which a function stands in for {@code kill}. The
   * word itself is replaced, since a shell's built-in would pass over a stand-in on the PATH. The
   * scripts also ask only for signal 0, which is never delivered.
   */
  private String shell(String script, String id) throws IOException {
    String guard = Files.readString(SHELL_GUARD).replace("kill", "stand_in");
    String whole = "stand_in() { echo \"sent $*\"; }\n" + guard + script;
    var shell = new ProcessBuilder("/bin/sh", "-c", whole, "sh", id).directory(folder.toFile());
    try (var output = shell.redirectErrorStream(true).start().getInputStream()) {
      return new String(output.readAllBytes(), UTF_8);
    }
  }
}
