package dev.jted.uitests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Moving about in the file browser, and opening files from it. */
class BrowsingTest {
  @RegisterExtension final Sandbox box = new Sandbox();

  @BeforeEach
  void writeTree() {
    box.write("top/a.txt", "apple\n")
        .write("top/b.txt", "banana\n")
        .write("top/sub/c.txt", "cherry\n");
  }

  @Test
  void aFolderOpensTheBrowserWhereEnterGoesInAndBackspaceUp() {
    Terminal jted = box.size(80, 24).edit("top");
    jted.awaitThat(
        screen -> assertThat(screen.text()).containsSubsequence("sub/", "a.txt", "b.txt"));
    jted.press("Enter").await("c.txt").awaitGone("a.txt");
    jted.press("Backspace").await("a.txt").press("Down", "Down", "Up", "Enter").await("apple");
    jted.type("1").press("Ctrl+S");
    box.awaitFile("top/a.txt", "1apple\n");
  }

  @Test
  void tabLeavesTheBrowserOpenAndEscapeClosesIt() {
    Terminal jted = box.edit("top/a.txt").press("Ctrl+B").await("b.txt");
    jted.press("Tab").type("1").await("1apple", "b.txt");
    jted.press("Ctrl+B", "Escape").awaitGone("b.txt").type("2").await("12apple");
  }

  @Test
  void aCommandMovesTheBrowserToTheRight() {
    Terminal jted = box.edit("top/a.txt").press("Ctrl+B");
    jted.awaitThat(
        screen ->
            assertThat(screen.find("sub/").column()).isLessThan(screen.find("apple").column()));
    jted.press("Ctrl+E").type("browser to the other side\n");
    jted.awaitThat(
        screen ->
            assertThat(screen.find("sub/").column()).isGreaterThan(screen.find("apple").column()));
  }
}
