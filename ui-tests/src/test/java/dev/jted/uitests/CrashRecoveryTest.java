package dev.jted.uitests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Unsaved edits outlive the editor that made them. */
class CrashRecoveryTest {
  @RegisterExtension final Sandbox box = new Sandbox();

  @BeforeEach
  void writeFile() {
    box.size(80, 24).write("a.txt", "one\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"TERM", "HUP"})
  void aSignalKeepsEvenTheLastKey(String signal) {
    Terminal jted = box.edit("a.txt").paste("precious ").await("precious");
    jted.signal(signal);
    jted.awaitExit();
    recoverAndSave();
  }

  @Test
  void aDroppedConnectionKeepsTheEdits() {
    Terminal jted = box.edit("a.txt").paste("precious ").await("precious");
    ProcessHandle process = jted.process();
    jted.hangUp();
    Await.until(
        "the editor to end",
        () -> box.runShell("ps -o stat= -p $1 | grep -qv Z", process.pid()).status() != 0);
    recoverAndSave();
  }

  @Test
  void afterAKillTheEditsCanBeComparedPutOffAndRecovered() {
    crash("a.txt");
    assertThat(box.read("a.txt")).isEqualTo("one\n");
    Terminal jted = box.edit("a.txt").await("has unsaved edits").type("d").await("precious one");
    jted.press("Escape")
        .await("discard")
        .press("Escape")
        .await("Kept for later")
        .press("Ctrl+Q")
        .awaitExit();
    recoverAndSave();
    assertThat(journals()).isEmpty();
  }

  @Test
  void discardingLeavesTheFileAndNoJournal() {
    crash("a.txt");
    Terminal jted =
        box.edit("a.txt").await("has unsaved edits").press("Delete").awaitGone("has unsaved edits");
    assertThat(jted.press("Ctrl+Q").awaitExit()).isZero();
    assertThat(journals()).isEmpty();
    assertThat(box.read("a.txt")).isEqualTo("one\n");
  }

  @Test
  void anUnnamedBufferGivesANoticeThatBlocksNoKey() {
    crash();
    Terminal jted = box.edit().await("An unnamed buffer was left").type("red").await("1 red");
    Steps.runCommand(jted, "file.recover")
        .await("Recover unsaved work", "Untitled")
        .press("Enter")
        .await("see the difference")
        .type("r")
        .await("1 precious")
        .press("Ctrl+S")
        .type("b.txt\n");
    box.awaitFile("b.txt", "precious ");
  }

  @Test
  void editsToAFileThatHasSinceChangedOpenBesideIt() {
    crash("a.txt");
    Terminal jted =
        box.write("a.txt", "newer\n")
            .edit("a.txt")
            .await("has changed or gone since")
            .type("r")
            .await("precious one", "Untitled");
    jted.press("Alt+Left").await("1 newer").awaitGone("MODIFIED");
  }

  @Test
  void theJournalOfARunningEditorIsLeftAlone() {
    Terminal first = journalled("a.txt");
    Terminal second = box.edit("a.txt").await("still running", "1 one");
    assertThat(second.press("Ctrl+Q").awaitExit()).isZero();
    first.signal("KILL");
    first.awaitExit();
    recoverAndSave();
  }

  @Test
  void typingAheadDiscardsNothingAndQuitPutsTheQuestionOff() {
    crash("a.txt");
    assertThat(box.edit("a.txt").type("next").press("Ctrl+Q").awaitExit()).isZero();
    recoverAndSave();
  }

  private void recoverAndSave() {
    box.edit("a.txt")
        .await("has unsaved edits")
        .type("r")
        .await("precious one", "MODIFIED")
        .press("Ctrl+S")
        .await("Saved")
        .press("Ctrl+Q")
        .awaitExit();
    assertThat(box.read("a.txt")).isEqualTo("precious one\n");
  }

  private void crash(String... arguments) {
    Terminal jted = journalled(arguments);
    jted.signal("KILL");
    jted.awaitExit();
  }

  private Terminal journalled(String... arguments) {
    Terminal jted = box.edit(arguments).paste("precious ");
    Await.until(
        "the journal",
        () ->
            box.runShell("grep -qs precious \"$1\"/*.journal", box.state("journals")).status()
                == 0);
    return jted;
  }

  private String[] journals() {
    return box.state("journals").toFile().list();
  }
}
