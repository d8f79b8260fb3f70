package dev.jted.uitests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Earlier, saved and shipped transforms. */
class TransformLibraryTest {
  @RegisterExtension final Sandbox box = new Sandbox().size(80, 24);

  @Test
  void scriptsAreRecalledAndPickedByNameAfterARestart() {
    Terminal first = box.write("a.txt", "a\n").edit("a.txt");
    Steps.draft(first, "line + '!'").press("Ctrl+S").type("shout\n").await("shout.js");
    assertThat(box.config("transforms/shout.js")).hasContent("line + '!'");
    first.press("Ctrl+A").paste("line + '?'").press("Alt+C").awaitGone("JS Transform");
    assertThat(first.press("Ctrl+Q").awaitExit()).isZero();

    Terminal second = box.edit("a.txt");
    second.press("Alt+J", "Ctrl+R").await("Earlier transforms", "line + '?'");
    second.press("Enter", "Alt+J").await("1 a?");
    second.press("Alt+J", "Ctrl+O").type("shout\n").press("Alt+J", "Ctrl+S");
    box.awaitFile("a.txt", "a?!\n");
    assertThat(box.pipe("b\n", "-t", "shout").succeeded()).isEqualTo("b!\n");
  }

  @Test
  void aTypedScriptCanBeRecalledAfterAnotherWasPickedOverIt() {
    Terminal editor = box.write("a.txt", "a\n").edit("a.txt");
    Steps.draft(editor, "line + 'typed'").press("Ctrl+O").type("dedupe\n").awaitGone("typed");
    editor.press("Ctrl+R").await("Earlier transforms", "line + 'typed'");
  }

  @Test
  void theShippedTransformsAreListedAndReplayAnsiPlaysCursorMoves() {
    String erase = "\033[16D" + " ".repeat(16) + "\033[16D";
    Terminal editor = box.write("log", "HELLO THIS IS THE TEST" + erase + "\n").edit("log");
    editor.press("Alt+J", "Ctrl+O").await("Saved transforms");
    for (String name :
        List.of(
            "trim",
            "dedupe",
            "number",
            "json-field",
            "printable",
            "strip-ansi",
            "ansi-to-html",
            "replay-ansi")) {
      editor
          .press("Ctrl+U")
          .type(name)
          .awaitThat(screen -> assertThat(screen.row(2)).startsWith("│ " + name + " "));
    }
    editor.press("Enter", "Alt+J", "Ctrl+S");
    box.awaitFile("log", "HELLO\n");
  }
}
