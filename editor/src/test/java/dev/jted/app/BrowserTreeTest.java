package dev.jted.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.search.Samples;
import dev.jted.terminal.input.Mouse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Folders that are unfolded in the browser, and its divider. */
class BrowserTreeTest {
  private final Rig rig;
  private final Path work;

  BrowserTreeTest(@TempDir Path root) throws IOException {
    rig = new Rig(root);
    work = root.resolve("work");
    Samples.write(work, "src/main/java/A.java", "");
    Samples.write(work, "src/main/java/b/B.java", "");
    Samples.write(work, "z.txt", "");
    rig.press("Ctrl+B", "Home", "Down");
  }

  @AfterEach
  void close() {
    rig.close();
  }

  @Test
  void spaceUnfoldsAChainOnOneRowAndFoldsItFromWithin() {
    rig.press("Space", "Down", "Space");
    assertThat(rows())
        .containsExactly(" ../", "▾src/main/java/", "  ▾b/", "     B.java", "   A.java", " z.txt");
    rig.press("Down", "Down", "Space");
    assertThat(rows()).containsExactly(" ../", " src/", " z.txt");
  }

  @Test
  void enterGoesIntoTheLastFolderOfAChainAndBackspaceUpOne() {
    rig.press("Space", "Enter");
    assertThat(rig.wiring.browser().folder()).isEqualTo(work.resolve("src/main/java"));
    rig.press("Backspace");
    assertThat(rig.wiring.browser().folder()).isEqualTo(work.resolve("src/main"));
  }

  @Test
  void filesAreRenamedAndMadeWhereTheyAreShown() {
    rig.press("Space", "Down", "Down", "r", "End")
        .type("x")
        .press("Enter", "n")
        .type("C")
        .press("Enter");
    assertThat(work.resolve("src/main/java/A.javax")).exists();
    assertThat(work.resolve("src/main/java/C")).exists();
    assertThat(rig.wiring.browser().folder()).isEqualTo(work);
  }

  @Test
  void aChainThatIsBrokenUpStaysUnfolded() throws IOException {
    rig.press("Space");
    Samples.write(work, "src/new", "");
    rig.editor.diskWatch().check();
    rig.until(() -> rows().contains("   new"));
    assertThat(rows()).contains("▾src/", "  ▾main/java/", "     A.java");
  }

  @Test
  void aLinkToItsOwnFolderMakesNoEndlessChain() throws IOException {
    Files.createSymbolicLink(Files.createDirectory(work.resolve("a")).resolve("up"), Path.of("."));
    rig.press(".", "Home", "Down", "Space");
    assertThat(rows()).startsWith(" ../", "▾a/", "   up/", " src/");
  }

  @Test
  void theDividerDragsAndLeavesRoomOnBothSides() {
    assertThat(drag(25, 40)).isEqualTo(40);
    assertThat(drag(40, 0)).isEqualTo(11);
    assertThat(drag(11, 79)).isEqualTo(67);
  }

  private int drag(int from, int to) {
    rig.send(new Mouse(Mouse.Action.PRESS, from, 2, false, false, false));
    rig.send(new Mouse(Mouse.Action.DRAG, to, 2, false, false, false));
    return rig.screen().indexOf('│');
  }

  private List<String> rows() {
    return rig.screen()
        .lines()
        .skip(1)
        .filter(row -> row.contains("│"))
        .map(row -> row.substring(0, row.indexOf('│')).stripTrailing())
        .filter(row -> !row.isEmpty())
        .toList();
  }
}
