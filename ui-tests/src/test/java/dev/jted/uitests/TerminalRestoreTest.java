package dev.jted.uitests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However the editor leaves, the shell gets its terminal back as it was. */
class TerminalRestoreTest {
  @RegisterExtension final Sandbox box = new Sandbox();

  private static final String MODES = "alternate_on}#{mouse_any_flag}#{cursor_flag}#{wrap_flag";

  @ParameterizedTest
  @CsvSource({
    "quit, 0, unix",
    "TERM, 143, unix",
    "HUP, 129, unix",
    "quit, 0, jline",
    "TERM, 143, jline"
  })
  void modesAndScreenAreRestored(String ending, int status, String backEnd) {
    box.env("JTED_TERMINAL", backEnd).write("a.txt", "text\n");
    Terminal shell =
        box.shell(
            "echo earlier; stty -g >before; sh -c 'echo $$ >pid; exec jted a.txt'; s=$?; stty -g >after; echo status $s; read _");
    shell.await("1 text").press("End").await("Col 5");
    assertThat(shell.ask(MODES)).isEqualTo("1110");
    if (ending.equals("quit")) {
      shell.press("Ctrl+Q");
    } else {
      box.runSignalling("signal_process $1 $(cat pid)", ending).succeeded();
    }
    assertThat(shell.await("status " + status).screen().text().strip())
        .isEqualTo("earlier\nstatus " + status);
    assertThat(shell.ask(MODES)).isEqualTo("0011");
    assertThat(box.read("after")).isEqualTo(box.read("before"));
  }

  /** The shell is one that leaves the terminal as it finds it. */
  @ParameterizedTest
  @CsvSource({"KILL, process, 137", "ABRT, process, 134", "KILL, group, 137"})
  void soAreTheyWhenTheJvmDies(String signal, String target, int status) {
    Terminal shell = startedFromAShell();
    box.runSignalling("signal_$2 $1 $(cat pid)", signal, target).succeeded();
    assertRestored(shell);
    shell.type("echo status $?\n").await("status " + status);
  }

  @Test
  void andWhenItDiesAfterASuspend() {
    Terminal shell = startedFromAShell().press("Ctrl+E").type("Suspend\n").await("Stopped");
    Await.until("the watchdog's end", () -> watchdogs(shell).isEmpty());
    shell.type("fg\n").await("1 text");
    Await.until("a new watchdog", () -> !watchdogs(shell).isEmpty());
    box.runSignalling("signal_process KILL $(cat pid)").succeeded();
    assertRestored(shell);
  }

  /** The editor takes stty from the system's folders, so the stand-in is mounted over it. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anSttyThatRefusesItsOwnModesLeavesTheUsualOnes(boolean isKilled) {
    assumeTrue(box.runShell("unshare -rm true").status() == 0);
    box.standby();
    box.write("picky", "#!/bin/sh\ncase $1 in *:*) exit 1 ;; esac\nexec ~/stty \"$@\"\n")
        .write(
            "start",
            """
            cp /bin/stty ~ && chmod +x picky && mount --bind picky /bin/stty || exit
            sh -c 'echo $$ >pid; exec jted'
            echo status $?; read _
            """);
    Terminal shell = box.shell("exec unshare -rm sh start").await("Untitled");
    if (isKilled) {
      Await.until("the watchdog", () -> !watchdogs(shell).isEmpty());
      box.runSignalling("signal_process KILL $(cat pid)").succeeded();
    } else {
      shell.press("Ctrl+Q").await("status 0");
    }
    String device = shell.ask("pane_tty");
    Await.until(
        "the usual modes",
        () ->
            List.of(box.runShell("stty -a <$1", device).out().split("\\s"))
                .containsAll(List.of("icanon", "echo", "isig", "opost", "icrnl", "ixon")));
  }

  @Test
  void afterACleanExitNothingIsLeftAndNothingIsResetTwice() {
    Pty shell = box.ptyShell("jted; echo ended; read _").awaitOutput("Untitled");
    Await.until("the watchdog", () -> !watchdogs(shell).isEmpty());
    ProcessHandle watchdog = watchdogs(shell).getFirst();
    shell.press("Ctrl+Q").awaitOutput("ended");
    Await.until("the watchdog's end", () -> !watchdog.isAlive());
    shell.type("\n").awaitExit();
    assertThat(shell.output()).containsOnlyOnce("\033[?1049l");
  }

  @Test
  void aThreadDumpGoesNeitherToTheScreenNorIntoTheOutput() {
    Pty shell =
        box.ptyShell("echo text | sh -c 'echo $$ >pid; exec jted' >out").awaitOutput("text");
    shell.type("a").awaitOutput("● ");
    box.runSignalling("signal_process QUIT $(cat pid); signal_process WINCH $(cat pid)")
        .succeeded();
    // One thread of the JVM takes both signals, in turn, so the dump is over by the next frame.
    shell.awaitOutput("atext").press("Ctrl+S", "Ctrl+Q").awaitExit();
    assertThat(shell.output()).doesNotContain("thread dump");
    assertThat(box.read("out")).isEqualTo("atext\n");
  }

  @Test
  void everyModeThatWasSetIsReset() {
    Pty jted = box.pty().awaitOutput("Untitled").press("Ctrl+Q");
    assertThat(jted.awaitExit()).isZero();
    for (int mode : List.of(1049, 2004, 1004, 1000, 1002, 1006)) {
      assertThat(jted.output().lastIndexOf("\033[?" + mode + "l"))
          .as("mode %d", mode)
          .isGreaterThan(jted.output().lastIndexOf("\033[?" + mode + "h"));
    }
    assertThat(jted.output())
        .containsSubsequence("\033[>5u", "\033[<u")
        .containsSubsequence("\033[22;0t", "\033[23;0t");
  }

  @Test
  void suspendGoesToTheShellAndFgComesBackToWhatChangedMeanwhile() {
    Terminal shell = box.write("a.txt", "old\n").env("PS1", "ready> ").shell("exec sh -i");
    shell
        .await("ready>")
        .type("jted a.txt\n")
        .await("1 old")
        .press("Ctrl+E")
        .type("Suspend\n")
        .await("Stopped");
    assertThat(shell.ask(MODES)).isEqualTo("0011");
    shell
        .type("echo new >a.txt; echo $((6 * 7))nd\n")
        .await("42nd")
        .resize(60, 12)
        .type("fg\n")
        .await("1 new");
    shell.awaitThat(screen -> assertThat(screen.row(-2)).endsWith("LF"));
    shell.press("Ctrl+Home").type("!").press("Ctrl+S");
    box.awaitFile("a.txt", "!new\n");
  }

  @Test
  void aNameThatIsRefusedAtTheStartLeavesTheModesAsTheyWere() {
    box.shell("stty -g > before; jted nodir/; stty -g > after; echo ended; read _")
        .await("nodir/: no such folder")
        .await("ended");
    assertThat(box.read("after")).isEqualTo(box.read("before"));
  }

  private Terminal startedFromAShell() {
    Terminal shell = box.write("a.txt", "text\n").env("PS1", "ready> ").shell("exec sh -i");
    shell.await("ready>").type("stty -g >before; sh -c 'echo $$ >pid; exec jted a.txt'\n");
    shell.await("1 text");
    Await.until("the watchdog", () -> !watchdogs(shell).isEmpty());
    return shell;
  }

  private void assertRestored(Terminal shell) {
    Await.until("the screen", () -> shell.ask(MODES).equals("0011"));
    String device = shell.ask("pane_tty");
    Await.until(
        "the line's modes",
        () -> box.runShell("stty -g <$1", device).out().equals(box.read("before")));
  }

  /** Those that are past setting themselves up. */
  private List<ProcessHandle> watchdogs(Session<?> shell) {
    return box.processesOf(shell)
        .filter(each -> each.info().commandLine().orElse("").contains("sh -c exec 3>&1"))
        .toList();
  }
}
