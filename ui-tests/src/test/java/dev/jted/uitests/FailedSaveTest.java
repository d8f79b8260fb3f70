package dev.jted.uitests;

import static dev.jted.uitests.Steps.numbered;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A save that fails keeps both the file and the buffer. */
class FailedSaveTest {
  @RegisterExtension final Sandbox box = new Sandbox();

  @Test
  void aWriteThatFailsHalfWayLeavesTheOldFileAndNoLitter() {
    Terminal jted =
        box.write("a.txt", "old\n").shell("ulimit -f 64; exec jted a.txt").await("1 old");
    jted.paste(numbered("row %d", 20_000))
        .press("Ctrl+S")
        .await("Cannot save a.txt: file too large", "Save as", "MODIFIED", "row 20000");
    assertThat(box.read("a.txt")).isEqualTo("old\n");
    assertThat(box.path("").toFile().list()).containsExactly("a.txt");
    jted.press("Escape", "Ctrl+Z").type("new ").press("Ctrl+S");
    box.awaitFile("a.txt", "new old\n");
  }

  @Test
  void aFailedSaveHoldsUpQuittingUntilSaveAsSucceeds() {
    Terminal jted = box.edit("dir/a.txt").type("work").await("1 work");
    box.write("dir", "in the way");
    jted.press("Ctrl+Q").await("Save changes").type("y").await("Cannot save dir/a.txt", "Save as");
    jted.type("a").await("Save as:").press("Ctrl+U").type("b.txt\n");
    assertThat(jted.awaitExit()).isZero();
    assertThat(box.read("b.txt")).isEqualTo("work");
    assertThat(box.read("dir")).isEqualTo("in the way");
  }

  @Test
  void tryingAgainAsksAboutAFileThatHasComeMeanwhile() {
    Terminal jted = box.edit("dir/a.txt").type("work").await("1 work");
    box.write("dir", "in the way");
    jted.press("Ctrl+S").await("try again");
    box.runShell("rm dir; mkdir dir; echo theirs >dir/a.txt").succeeded();
    jted.type("t").await("overwrite it");
    assertThat(box.read("dir/a.txt")).isEqualTo("theirs\n");
  }
}
