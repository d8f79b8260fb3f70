package dev.jted.uitests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Undo history across restarts. */
class KeptUndoTest {
  @RegisterExtension final Sandbox box = new Sandbox();

  @Test
  void undoReachesIntoTheLastRun() {
    editAndQuit();
    box.edit("a.txt").await("1 new old").press("Ctrl+Z").await("1 old", "MODIFIED").press("Ctrl+S");
    box.awaitFile("a.txt", "old\n");
  }

  @Test
  void theHistoryOfAFileThatHasChangedIsNotUsed() {
    editAndQuit();
    box.write("a.txt", "NEW old\n")
        .edit("a.txt")
        .press("Ctrl+Z")
        .await("Nothing to undo", "1 NEW old");
  }

  @Test
  void aSettingTurnsItOff() {
    box.write(box.config("settings").toString(), "keep-undo = false\n");
    editAndQuit();
    assertThat(box.runShell("find \"$1\" -name '*.undo'", box.home("")).succeeded()).isEmpty();
    box.edit("a.txt").press("Ctrl+Z").await("Nothing to undo", "1 new old");
  }

  private void editAndQuit() {
    Terminal jted =
        box.write("a.txt", "old\n").edit("a.txt").paste("new ").press("Ctrl+S", "Ctrl+Q");
    assertThat(jted.awaitExit()).isZero();
  }
}
