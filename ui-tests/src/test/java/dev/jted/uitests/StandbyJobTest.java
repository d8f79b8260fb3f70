package dev.jted.uitests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An editor that a standby serves, as a job of the user's shell. */
@EnabledOnOs(OS.LINUX)
class StandbyJobTest {
  @RegisterExtension final Sandbox box = new Sandbox().write("a.txt", "text\n");
  private final TestStandby standby = box.standby();

  @AfterEach
  void theEditorWasServed() {
    assertThat(standby.log()).contains(TestStandby.SERVED);
  }

  @Test
  void itAndItsChildrenHaveTheCallersFolderUmaskAndVariables() {
    box.env("ONLY_BEFORE", "stale").write("in/bin/own-shell", "#!/bin/sh\nexec /bin/sh \"$@\"");
    standby.start();
    Terminal jted =
        box.unset("ONLY_BEFORE")
            .shell(
                "cd in; chmod +x bin/*; umask 027; PATH=$PWD/bin:$PATH SHELL=own-shell"
                    + " ODD=$(printf '\\377') jted new")
            .awaitEditor();
    filter(jted, "echo $(basename $PWD) $(umask) [$ONLY_BEFORE] $(printf $ODD | od -An -tx1)");
    jted.await("1 in 0027 [] ff").press("Ctrl+S").await("Saved");
    assertThat(Io.get(() -> Files.getPosixFilePermissions(box.path("in/new"))))
        .isEqualTo(PosixFilePermissions.fromString("rw-r-----"));
  }

  @Test
  void aKilledLauncherTakesTheEditorAndItsChildrenWithIt() {
    standby.start();
    Terminal jted = box.edit("a.txt");
    ProcessHandle jvm = standby.jvms().getFirst();
    filter(jted, "echo $$ >pid.new; mv pid.new pid; exec sleep 600");
    Await.until("the filter", () -> Files.exists(box.path("pid")));
    jted.signal("KILL");
    Await.until("the editor's end", () -> !jvm.isAlive());
    Await.until(
        "the filter's end",
        () -> box.runShell("ps -o stat= -p $(cat pid) | grep -qv Z").status() != 0);
  }

  @Test
  void aKilledJvmIsAKilledJob() {
    Terminal shell = startedFromAShell();
    standby.jvms().forEach(ProcessHandle::destroyForcibly);
    String device = shell.ask("pane_tty");
    Await.until(
        "the line's modes", () -> box.runShell("stty -a <$1", device).out().contains(" icanon"));
    shell.await("ready>").type("echo status $?\n").await("status 137");
  }

  @Test
  void inTheBackgroundItLeavesTheTerminalAlone() {
    Terminal shell = Steps.runCommand(startedFromAShell(), "Suspend").await("Stopped");
    shell.type("bg; until jobs >jobs; grep -q tty jobs; do sleep 0.1; done; echo $((6 * 7))nd\n");
    assertThat(shell.await("42nd").ask("alternate_on")).isEqualTo("0");
    shell.resize(60, 12).type("fg\n").await("1 text").type("!").await("1 !text");
    shell.awaitThat(screen -> assertThat(screen.row(-2)).endsWith("LF"));
  }

  @Test
  void aSuspendedJobCanBeEnded() {
    Terminal shell = Steps.runCommand(startedFromAShell(), "Suspend").await("Stopped");
    shell.type(
        Packaged.WITH_SIGNALS
            + "kill %1; bg; while signal_process 0 $(cat pid); do sleep 0.1; done; echo $((6 * 7))nd\n");
    assertThat(shell.await("42nd").ask("alternate_on")).isEqualTo("0");
  }

  /** Which shell is {@code /bin/sh} depends on the system. */
  @ParameterizedTest
  @ValueSource(strings = {"sh", "bash --posix"})
  void theLauncherPassesSignalsOn(String interpreter) {
    standby.start();
    Terminal jted = box.shell("exec " + interpreter + " '" + Packaged.LAUNCHER + "' a.txt");
    jted.await("1 text").type("!").await("1 !text").resize(60, 12);
    jted.awaitThat(screen -> assertThat(screen.row(-2)).endsWith("LF")).signal("TERM");
    assertThat(jted.awaitExit()).isEqualTo(143);
  }

  /** The key discards what the terminal has yet to show, so the status is not printed. */
  @ParameterizedTest
  @ValueSource(strings = {"sh", "bash --posix"})
  void ctrlCEndsATransform(String interpreter) {
    standby.start();
    String run = interpreter + " '" + Packaged.LAUNCHER + "' -e 'line => { for (;;); }' a.txt";
    Terminal shell =
        box.shell("trap : INT; " + run + "; s=$?; trap '' INT; echo $s >status; read _");
    Await.until("the start", () -> standby.log().contains(TestStandby.SERVED));
    Await.until(
        "its end",
        () -> {
          shell.send("\3");
          return Files.exists(box.path("status"));
        });
    box.awaitFile("status", "130\n");
  }

  /** The editor waits for its pipe, so the terminal still makes a signal of the key. */
  @ParameterizedTest
  @ValueSource(strings = {"sh", "bash --posix"})
  void ctrlZStopsARunThatHasNoScreen(String interpreter) {
    box.env("PS1", "ready> ").runShell("mkfifo gate");
    standby.start();
    Terminal shell = box.shell("exec sh -i").await("ready>");
    shell.type("cat gate | " + interpreter + " '" + Packaged.LAUNCHER + "'\n");
    Await.until("the start", () -> standby.log().contains(TestStandby.SERVED));
    Await.until(
        "cat, the launcher and its subshell", () -> shell.process().descendants().count() == 3);
    shell.press("Ctrl+Z").await("Stopped").type("echo piped >gate & fg %1\n").await("1 piped");
  }

  /** If the tests run as root, both give up their power over permissions. */
  @Test
  void sudoAsksOnTheControllingTerminal() {
    Steps.useMocks(box.write("mocks/sudo", UnlockTest.MOCK));
    String jted = UnlockTest.UNPRIVILEGED + "'" + Packaged.LAUNCHER + "' ";
    box.runShell("mkdir -m 555 etc && " + jted + "--standby start").succeeded();
    Terminal editor = box.shell("exec " + jted + "\"etc/it's\"").awaitEditor().type("text");
    editor.press("Ctrl+S").await("save with sudo").type("s").await("Password:");
    editor.type("wrong\n").await("mock: wrong password. The file is unchanged").type("s");
    editor.awaitThat(screen -> assertThat(screen.findAll("Password:")).hasSize(2));
    editor.send("\3").await("The file is unchanged", "1 text").type("s");
    editor.awaitThat(screen -> assertThat(screen.findAll("Password:")).hasSize(3));
    editor.type("secret\n").await("Saved etc/it's");
    assertThat(box.read("etc/it's")).isEqualTo("text");
  }

  private Terminal startedFromAShell() {
    box.env("PS1", "ready> ");
    standby.start();
    Terminal shell = box.shell("exec sh -i").await("ready>");
    shell.type("sh -c 'echo $$ >pid; exec jted a.txt'\n").await("1 text");
    Await.until(
        "the watchdog",
        () ->
            box.processesOf(shell)
                .anyMatch(
                    each -> each.info().commandLine().orElse("").contains("sh -c exec 3>&1")));
    return shell;
  }

  private static void filter(Terminal editor, String command) {
    editor.press("Alt+|").paste(command).press("Enter");
  }
}
