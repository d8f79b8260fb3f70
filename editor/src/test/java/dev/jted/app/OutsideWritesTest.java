package dev.jted.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.terminal.input.Input;
import dev.jted.text.Text;
import dev.jted.workspace.buffer.Buffer;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What another program writes is overwritten only after a question about that very version. */
class OutsideWritesTest extends ServedRig {
  private static final String CLASH = "changed on disk since it was read";

  @Test
  void aWriteWhileTheQuestionIsOpenIsAskedAboutAgain() throws IOException {
    rig.workspace.open(write("a.txt", "old"));
    write("a.txt", "first");
    assertThat(rig.type("x").press("Ctrl+S").screen()).contains(CLASH);
    write("a.txt", "again");
    assertThat(rig.press("o").screen()).contains(CLASH);
    assertThat(read("a.txt")).isEqualTo("again");
    rig.press("o");
    assertThat(read("a.txt")).isEqualTo("xold");
  }

  @Test
  void saveAsReplacesOnlyTheVersionThatItAskedAbout() throws IOException {
    write("b.txt", "first");
    assertThat(rig.type("x").press("Alt+S").type("b.txt").press("Enter").screen())
        .contains("Replace it?");
    write("b.txt", "again");
    assertThat(rig.press("y").screen()).contains("Another program has just written b.txt");
    assertThat(read("b.txt")).isEqualTo("again");
    rig.press("o");
    assertThat(read("b.txt")).isEqualTo("x");
  }

  @Test
  void theWarningAboutUnsavedEditsOutlastsOtherNoticesFromTheDisk() throws IOException {
    var buffers = new ArrayList<Buffer>();
    for (int i = 0; i < 8; i++) {
      buffers.add(rig.workspace.open(write(i + ".txt", "old")));
      rig.type(i < 2 ? "x" : "");
    }
    for (int i = 0; i < 7; i++) {
      write(i + ".txt", "new");
    }
    Files.delete(file("7.txt"));
    rig.send(new Input.Focused());
    rig.hurryUntil(
        () ->
            buffers.getLast().isModified()
                && buffers.subList(2, 7).stream()
                    .allMatch(buffer -> buffer.text().equals(Text.of("new"))));
    assertThat(rig.notice()).contains("0.txt", "1.txt", "Your edits are kept", "7.txt was deleted");
  }

  @Test
  void aFileThatIsEmptyForAMomentIsNotReloadedSo() throws IOException {
    Buffer buffer = rig.workspace.open(write("a.txt", "old"));
    rig.workspace.open(write("b.txt", "old"));
    rig.clock.stop();
    write("a.txt", "");
    write("b.txt", "changed");
    rig.send(new Input.Focused());
    untilText("changed").pass(399);
    write("a.txt", "rewritten");
    rig.send(new Input.Focused()).hurryUntil(() -> buffer.text().equals(Text.of("rewritten")));
    assertThat(buffer.document().history().current()).as("reloads").isEqualTo(1);
  }

  @Test
  void saveAllCountsTheFiles() throws IOException {
    for (String name : List.of("a", "b", "c")) {
      rig.workspace.open(write(name, ""));
      rig.type(name);
    }
    assertThat(rig.run("file.save-all").notice()).isEqualTo("Saved 3 files.");
    assertThat(read("a") + read("b") + read("c")).isEqualTo("abc");
    assertThat(rig.run("file.save-all").notice()).isEqualTo("Nothing to save.");
  }
}
