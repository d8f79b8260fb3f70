package dev.jted.uitests;

import static dev.jted.uitests.Steps.runCommand;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Consumer;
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

  @Test
  void theKeyViewerShowsEachKeyAndLetsNoneAct() {
    Terminal editor = box.write("a.txt", "kept\n").edit("a.txt");
    runCommand(editor, "what each key arrives").await("Press any key");
    editor.send("\013").awaitThat(row("^K", "Ctrl+K", "Delete lines"));
    editor.send("\021").awaitThat(row("^Q", "Ctrl+Q", "Quit"));
    editor.send("\033[99~").awaitThat(row("^[[99~", "no key"));
    editor.send("\033[1;5C").awaitThat(row("^[[1;5C", "Ctrl+Right"));
    editor.press("Escape").await("Escape").type("é").awaitThat(row("é", "Types it"));
    editor.press("Escape", "Escape").awaitGone("arrives as").type("x").await("1 xkept");
  }

  private static Consumer<Screen> row(String bytes, String... rest) {
    return screen -> assertThat(screen.rowWith(bytes)).contains(rest);
  }
}
