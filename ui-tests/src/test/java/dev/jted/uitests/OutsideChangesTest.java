package dev.jted.uitests;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Another program changes or deletes a file that is open. */
class OutsideChangesTest {
  @RegisterExtension final Sandbox box = new Sandbox();

  @BeforeEach
  void writeFile() {
    box.write("a.txt", "one\ntwo\n");
  }

  @Test
  void aCleanBufferReloadsAsAnUndoStepAndKeepsItsCursor() {
    Terminal jted = box.edit("a.txt").press("Down", "Right").await("Ln 2, Col 2");
    replace("zero\none\ntwo\n");
    jted.await("1 zero", "Ln 3, Col 2", "Reloaded").awaitGone("MODIFIED");
    jted.press("Ctrl+Z").await("1 one", "MODIFIED").press("Ctrl+S");
    box.awaitFile("a.txt", "one\ntwo\n");
  }

  @Test
  void savingOverAChangeAsksAndCanShowTheDifferenceAndOverwrite() {
    Terminal jted = clash().type("d").await("theirs", "mine one", "From the file on disk");
    jted.press("Escape").await("overwrite it");
    assertThat(box.read("a.txt")).isEqualTo("theirs\n");
    jted.type("o");
    box.awaitFile("a.txt", "mine one\ntwo\n");
  }

  @Test
  void reloadingInAClashCanBeUndone() {
    Terminal jted = clash().type("r").await("1 theirs").awaitGone("MODIFIED");
    jted.press("Ctrl+Z").await("mine one", "MODIFIED");
    assertThat(box.read("a.txt")).isEqualTo("theirs\n");
  }

  @Test
  void aChangeIsToldByContentAndNotByTime() throws IOException {
    Terminal jted = box.edit("a.txt").type("1").await("1one");
    Files.setLastModifiedTime(box.path("a.txt"), FileTime.fromMillis(0));
    jted.press("Ctrl+S").await("Saved").type("2").await("12one");
    FileTime time = Files.getLastModifiedTime(box.path("a.txt"));
    Files.setLastModifiedTime(box.write("a.txt", "1ONE\nTWO\n").path("a.txt"), time);
    jted.press("Ctrl+S").await("overwrite it");
  }

  @Test
  void aDeletedFileBecomesUnsavedWork() throws IOException {
    Terminal jted = box.edit("a.txt").press("End").await("Col 4");
    Files.delete(box.path("a.txt"));
    jted.await("deleted on disk", "MODIFIED", "1 one")
        .press("Ctrl+Q")
        .await("Save changes")
        .type("y");
    assertThat(jted.awaitExit()).isZero();
    assertThat(box.read("a.txt")).isEqualTo("one\ntwo\n");
  }

  @Test
  void twoEditorsFollowEachOtherAndNeitherOverwritesUnasked() {
    Terminal first = box.edit("a.txt");
    Terminal second = box.edit("a.txt").press("End").await("Col 4");
    first.type("A").press("Ctrl+S");
    second.await("Aone").press("Ctrl+End").type("B").await("3 B");
    first.type("C").press("Ctrl+S");
    box.awaitFile("a.txt", "ACone\ntwo\n");
    second.press("Ctrl+S").await("overwrite it").type("o");
    first.await("1 Aone", "3 B");
  }

  @Test
  void undoingAReloadRescuesTheVeryBytesOfAnEmptiedFile() {
    byte[] original = "\uFEFFone\rtwo\r".getBytes(UTF_16LE);
    Terminal jted = box.write("a.txt", original).edit("a.txt").press("End").await("Col 4");
    replace("");
    jted.await("Reloaded").press("Ctrl+Z", "Ctrl+S");
    box.awaitFile("a.txt", original);
  }

  @Test
  void undoingTheEditsThatClashedLetsTheBufferReload() {
    clash().press("Escape").press(2, "Ctrl+Z").await("1 theirs");
  }

  private Terminal clash() {
    Terminal jted = box.edit("a.txt").type("mine ").await("mine one");
    replace("theirs\n");
    return jted.await("Your edits are kept", "mine one")
        .press("Ctrl+S")
        .await("overwrite it", "reload it", "see the difference");
  }

  /** In one step, so that the editor never sees the file half written. */
  private void replace(String text) {
    box.write("next", text).runShell("mv next a.txt").succeeded();
  }
}
