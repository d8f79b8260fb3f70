package dev.jted.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.terminal.input.Mouse;
import dev.jted.ui.Exit;
import dev.jted.workspace.buffer.Buffer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Quitting and closing with several buffers. The tabs are a, b and c, and c is shown. */
class ClosingTest {
  @TempDir Path root;
  private Rig rig;

  @BeforeEach
  void openThree() throws IOException {
    rig = new Rig(root);
    for (String name : List.of("a", "b", "c")) {
      rig.workspace.open(Files.writeString(file(name), name + "\nsecond\n"));
    }
  }

  @AfterEach
  void close() {
    rig.close();
  }

  @Test
  void quitListsTheUnsavedAndSavesThoseNotDeclined() {
    assertThat(editAll().press("Ctrl+Q").screen())
        .contains("Save changes to a?", "3 buffers have unsaved edits: a, b, c.");
    assertThat(rig.press("n").screen()).contains("2 buffers have unsaved edits: b, c.");
    assertThat(rig.press("Ctrl+S").editor.exit()).contains(Exit.QUIT);
    assertThat(file("a")).content().startsWith("a");
    assertThat(file("b")).content().startsWith("!b");
    assertThat(file("c")).content().startsWith("!c");
    assertThat(rig.workspace.buffer().name()).isEqualTo("c");
  }

  @Test
  void noLettersDiscardAll() {
    editAll().press("Ctrl+Q", "Delete").type("abcd abcdefghijklmnopqrstuvwxyz").press("Enter");
    assertThat(rig.editor.exit()).isEmpty();
    assertThat(rig.screen()).contains("Discard the edits in 3 buffers?");
    assertThat(rig.press("Delete").editor.exit()).contains(Exit.QUIT);
    assertThat(file("a")).content().startsWith("a");
  }

  @Test
  void saveAllStopsAtASaveThatDoesNotGoThrough() throws IOException {
    editAll();
    Files.writeString(file("b"), "changed by another program");
    assertThat(rig.press("Ctrl+Q", "Ctrl+S").screen()).contains("b changed on disk");
    assertThat(rig.press("Escape").editor.exit()).isEmpty();
    assertThat(rig.workspace.buffers().stream().filter(Buffer::isModified).map(Buffer::name))
        .containsExactly("b", "c");
  }

  @Test
  void saveAllAsksForTheNameOfAnUnnamedBuffer() {
    rig.type("!").press("Ctrl+T").type("new").press("Ctrl+Q", "Ctrl+S", "Escape");
    assertThat(rig.editor.exit()).isEmpty();
    rig.press("Alt+Left").type("?").press("Ctrl+Q", "Ctrl+S").type("d").press("Enter");
    assertThat(rig.editor.exit()).contains(Exit.QUIT);
    assertThat(file("d")).hasContent("new");
  }

  @Test
  void closeOthersAsksOnlyAboutEditsThatNoTabWouldKeep() {
    editAll().press("Alt+Left", "Alt+2", "Alt+Right").run("file.close-others");
    assertThat(rig.screen()).contains("Save changes to a? It has unsaved edits.");
    assertThat(rig.press("n").screen().lines().findFirst().orElseThrow()).matches(" c ● +│ b ● *");
  }

  @Test
  void closeAllClosesNothingUnlessAllIsAnswered() {
    editAll().run("file.close-all").press("n", "Escape");
    assertThat(names()).containsExactly("a", "b", "c");
    rig.run("file.close-all").press("d", "Delete");
    assertThat(names()).containsExactly("Untitled");
  }

  @Test
  void theOutputOutlastsCloseAll() {
    rig.workspace.buffer().markAsOutput();
    rig.run("file.close-all");
    assertThat(names()).containsExactly("c");
  }

  @Test
  void closedTabsComeBackWithTheirCursorsUnlessTheirFilesAreGone() throws IOException {
    rig.press("Down", "Right", "Ctrl+W", "Ctrl+W", "End", "Ctrl+W");
    Files.delete(file("b"));
    assertThat(rig.press("Alt+T").screen()).contains("Ln 1, Col 2");
    assertThat(rig.press("Ctrl+Shift+T").screen()).contains("Ln 2, Col 2");
    assertThat(names()).containsExactly("a", "c");
    assertThat(rig.press("Alt+T").notice()).isEqualTo("There is no closed tab to reopen.");
  }

  @Test
  void whatCloseAllClosedComesBackInItsPanes() {
    rig.press("Alt+2").run("file.close-all").press("Alt+T", "Alt+T", "Alt+T", "Alt+T");
    assertThat(rig.screen().lines().findFirst().orElseThrow()).matches(" c  a  b +│ c *");
  }

  @Test
  void aMiddleClickClosesATabAndLeavesTheShownOneShown() {
    var onFirstTab = new Mouse(Mouse.Action.MIDDLE_PRESS, 1, 0, false, false, false);
    rig.press("Alt+Right").type("!").press("Alt+Left").send(onFirstTab).press("n");
    rig.send(new Mouse(Mouse.Action.MIDDLE_PRESS, 1, 1, false, false, false));
    assertThat(names()).containsExactly("b", "c");
    assertThat(rig.workspace.buffer().name()).isEqualTo("c");
  }

  private Rig editAll() {
    return rig.press("Alt+Right", "!", "Alt+Right", "!", "Alt+Right", "!");
  }

  private List<String> names() {
    return rig.workspace.buffers().stream().map(Buffer::name).toList();
  }

  private Path file(String name) {
    return root.resolve("work").resolve(name);
  }
}
