package dev.jted.uitests;

import static dev.jted.uitests.Steps.runCommand;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** One pass through the keys that edit code. */
class CodeEditingTest {
  @RegisterExtension final Sandbox box = new Sandbox().size(80, 24);

  @Test
  void linesAreMovedDuplicatedDeletedJoinedAndSortedInOneStepEach() {
    Terminal editor = box.write("a.txt", "c\na\nb\n").edit("a.txt");
    editor.press("Alt+Down").await("1 a", "2 c");
    editor.press("Alt+D").await("3 c", "4 b");
    editor.press("Ctrl+K").await("3 b");
    runCommand(editor.press("Ctrl+A"), "line.sort").await("2 b", "3 c");
    runCommand(editor.press("Ctrl+Home"), "line.join").press("Ctrl+S");
    box.awaitFile("a.txt", "a b\nc\n");
    editor.press(5, "Ctrl+Z").press("Ctrl+S");
    box.awaitFile("a.txt", "c\na\nb\n");
  }

  @Test
  void indentationAndCommentsFollowTheFile() {
    Terminal editor = box.write("a.py", "if a:\n  b\n  c d\n").edit("a.py");
    editor.press("Down", "Shift+Down", "Shift+End", "Tab", "Tab", "Shift+Tab", "Ctrl+/", "Ctrl+S");
    box.awaitFile("a.py", "if a:\n    # b\n    # c d\n");
    editor.press("Ctrl+/", "End", "Alt+Backspace", "Home").await("Ln 3, Col 5");
    editor.press("Home").await("Ln 3, Col 1").press("Ctrl+S");
    box.awaitFile("a.py", "if a:\n    b\n    c \n");
  }

  @Test
  void pairsCloseAndMatchAndWordsCompleteFromOtherBuffers() {
    box.write(box.config("settings").toString(), "server = none\n");
    Terminal editor = box.write("words.txt", "quantity quarter\n").edit("a.js", "words.txt");
    editor
        .type("f([")
        .await("f([])")
        .type("\"x\"], qua")
        .press("Ctrl+Space")
        .await("quantity", "quarter");
    editor.type("r\n)").press("Ctrl+]").await("Col 2");
    editor.awaitThat(screen -> assertThat(screen.styleOf(")").effects()).contains("bold"));
    editor.press("Ctrl+S");
    box.awaitFile("a.js", "f([\"x\"], quarter)");
  }

  @Test
  void aShellCommandFiltersTheSelectionUnlessItFailsOrIsStopped() {
    Terminal editor = box.write("a.txt", "one two\n").edit("a.txt").press("Ctrl+Shift+Right");
    editor.press("Alt+|").type("echo $((6 * 7)) >&2; exit 3\n").await("status 3: 42");
    editor
        .press("Ctrl+U")
        .type("sleep 600\n")
        .await("Escape stops it")
        .press("Escape")
        .await("Stopped");
    editor.press("Alt+|").type("tr a-z A-Z\n").press("Ctrl+S");
    box.awaitFile("a.txt", "ONE two\n");
  }
}
