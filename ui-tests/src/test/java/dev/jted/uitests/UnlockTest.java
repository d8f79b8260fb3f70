package dev.jted.uitests;

import static dev.jted.uitests.Steps.runCommand;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Editing what the user may not write. Root's power is played by a mock that opens a folder. */
class UnlockTest {
  /** If the tests run as root, a command after this gives up its power over permissions. */
  static final String UNPRIVILEGED =
      System.getProperty("user.name").equals("root")
          ? "setpriv --bounding-set=-all --inh-caps=-all "
          : "";

  static final String MOCK =
      """
      #!/bin/sh
      stty -echo </dev/tty
      printf 'Password: ' >/dev/tty
      read -r word </dev/tty
      stty echo </dev/tty
      [ "$word" = secret ] || { echo "mock: wrong password" >&2; exit 1; }
      chmod 755 etc && "$@" && chmod 555 etc
      """;

  @RegisterExtension final Sandbox box = new Sandbox();

  @ParameterizedTest
  @ValueSource(strings = {"true", "ln a.txt b.txt"})
  void aFileOfOnesOwnNeedsNoRootAndKeepsItsMode(String linking) {
    box.write("a.txt", "locked\n").runShell("chmod 440 a.txt && " + linking).succeeded();
    Terminal jted = edit("a.txt").await("READ-ONLY").type("x").await("Unlock");
    runCommand(jted, "file.unlock").awaitGone("READ-ONLY").type("un").press("Ctrl+S");
    jted.await("Saved a.txt").type("!").await("un!locked");
    assertThat(box.read("a.txt")).isEqualTo("unlocked\n");
    box.runShell("ls -l a.txt | grep -q '^-r--r-----' && ! ls -l ?.txt | grep ' 7 .*txt'")
        .succeeded();
  }

  @ParameterizedTest
  @ValueSource(strings = {"sudo", "doas"})
  void thePasswordIsAskedOnTheTerminalAndAFailureLosesNothing(String program) {
    Terminal jted = denied(program).await("save with " + program);
    String key = program.substring(0, 1);
    jted.type(key).await("with " + program + ". Ctrl+C", "Password:").awaitGone("MODIFIED");
    jted.type("wrong\n").await("mock: wrong password. The file is unchanged", "1 text", "MODIFIED");
    jted.type(key)
        .awaitGone("MODIFIED")
        .awaitThat(screen -> assertThat(screen.text().split("Password:", -1)).hasSize(3));
    jted.send("\3").await("The file is unchanged", "1 text");
    assertThat(box.path("etc/new")).doesNotExist();

    jted.type(key)
        .awaitGone("MODIFIED")
        .awaitThat(screen -> assertThat(screen.text().split("Password:", -1)).hasSize(4));
    jted.type("secret\nsecret\n").await("Saved etc/new").type("!").await("1 text!");
    assertThat(box.read("etc/new")).isEqualTo("text");
    assertThat(box.state("backups")).isEmptyDirectory();
  }

  @Test
  void theSettingForShellCommandsHolds() {
    box.write(box.config("settings").toString(), "shell-commands = false\n");
    assertThat(denied("sudo").await("shell-commands").screen().text()).doesNotContain("with sudo");
  }

  private Terminal denied(String program) {
    Steps.useMocks(box.write("mocks/" + program, MOCK));
    box.runShell("mkdir -m 555 etc").succeeded();
    return edit("etc/new").type("text").press("Ctrl+S").await("permission denied");
  }

  private Terminal edit(String file) {
    return box.shell("exec " + UNPRIVILEGED + "'" + Packaged.LAUNCHER + "' " + file).awaitEditor();
  }
}
