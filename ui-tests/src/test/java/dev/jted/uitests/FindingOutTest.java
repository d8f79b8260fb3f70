package dev.jted.uitests;

import static dev.jted.uitests.Steps.runCommand;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The welcome, the palette and the help. */
class FindingOutTest {
  @RegisterExtension final Sandbox box = new Sandbox().size(80, 24);

  @Test
  void anEmptyStartShowsAFewKeysAndHelpAndThePaletteShowTheRest() {
    Terminal editor = box.edit().await("open a file", "find any command");
    editor.type("x").awaitGone("find any command");
    editor.press("F1").type("duplicate");
    editor.awaitThat(screen -> assertThat(screen.rowWith("Duplicate lines")).contains("Alt+D"));
    editor.press("Escape", "Ctrl+E").type("dupl").await("Commands");
    editor.awaitThat(screen -> assertThat(screen.rowWith("Duplicate lines")).contains("Alt+D"));
    editor.press("Enter").await("2 x");
  }

  @Test
  void transformsAndReplacingAreReachableWithoutAlt() {
    Terminal editor = box.write("a.txt", "a.b\n").edit("a.txt");
    runCommand(editor, "transform lines").press("Ctrl+A").paste("line + line");
    runCommand(editor, "transform lines").await("1 a.ba.b").press("Ctrl+R").type("a.\tx");
    runCommand(editor, "regular expression").await("[x] regex");
    runCommand(editor, "replace all in the buffer").press("Ctrl+S");
    box.awaitFile("a.txt", "xbxb\n");
  }
}
