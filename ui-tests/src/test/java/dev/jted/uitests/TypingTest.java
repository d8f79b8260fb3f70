package dev.jted.uitests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Typing, moving, undoing, and getting the result on to the disk. */
class TypingTest {
  @RegisterExtension final Sandbox box = new Sandbox();

  @Test
  void typedTextIsSavedAndANewPathsFoldersAreMade() {
    Terminal jted = box.edit("new/deep/a.txt").type("héllo 🍕\n\tworld\nagain");
    jted.await("1 héllo 🍕", "2     world", "3     again", "MODIFIED");
    jted.press("Ctrl+S").await("Saved").awaitGone("MODIFIED");
    box.awaitFile("new/deep/a.txt", "héllo 🍕\n\tworld\n\tagain");
  }

  @Test
  void movementRemembersTheColumnAndGoesByWords() {
    Terminal jted = box.write("a.txt", "one two three\nx\nfour five six").edit("a.txt");
    jted.press("End", "Down").await("Ln 2, Col 2").press("Down").await("Ln 3, Col 14");
    jted.press("Ctrl+Left").type("A").press("Home").type("B").press("Ctrl+End").type("C");
    jted.press("Ctrl+Home", "Ctrl+Right").type("D").press("Ctrl+S");
    box.awaitFile("a.txt", "oneD two three\nx\nBfour five AsixC");
  }

  @Test
  void deletingGoesByGraphemeAndTakesALineEndWhole() {
    box.write("a.txt", "ae\u0301👨‍👩‍👧🇳🇴b\r\nc\r\nd\r\n");
    box.edit("a.txt")
        .press(
            "Right",
            "Delete",
            "Right",
            "Right",
            "Backspace",
            "Backspace",
            "End",
            "Delete",
            "End",
            "Enter",
            "Ctrl+S");
    box.awaitFile("a.txt", "abc\r\n\r\nd\r\n");
  }

  @Test
  void undoTakesBackAWordAtATimeAndRedoReturnsIt() {
    Terminal jted = box.write("a.txt", "\n").edit("a.txt").type("alpha beta").await("alpha beta");
    jted.press("Ctrl+Z").awaitGone("beta").await("alpha", "MODIFIED");
    jted.press("Ctrl+Z").awaitGone("alpha").awaitGone("MODIFIED");
    jted.press("Ctrl+Y", "Ctrl+Y", "Ctrl+S");
    box.awaitFile("a.txt", "alpha beta\n");
  }

  @Test
  void quitAsksAboutEachUnsavedBufferAndCanBeCancelled() {
    Terminal jted = box.write("a.txt", "a").write("b.txt", "b").edit("a.txt", "b.txt");
    jted.type("1").press("Alt+Right").type("2").press("Ctrl+Q").await("Save changes to a.txt?");
    jted.type("n").await("Save changes to b.txt?").press("Escape").awaitGone("Save changes");
    jted.press("Ctrl+Q")
        .await("Save changes to a.txt?")
        .type("y")
        .await("Save changes to b.txt?")
        .type("n");
    assertThat(jted.awaitExit()).isZero();
    assertThat(box.read("a.txt")).isEqualTo("1a");
    assertThat(box.read("b.txt")).isEqualTo("b");
  }

  @Test
  void anUnnamedBufferAsksForANameAndReplacesNoFileUnasked() {
    Terminal jted =
        box.write("taken.txt", "mine").edit().type("note").press("Ctrl+S").await("Save as:");
    jted.type("taken.txt\n").await("taken.txt exists").type("n").await("Save as:");
    jted.press("Ctrl+U").type("notes/new.md\n").await("Saved notes/new.md", "Markdown");
    assertThat(box.read("notes/new.md")).isEqualTo("note");
    assertThat(box.read("taken.txt")).isEqualTo("mine");
  }
}
