package dev.jted.uitests;

import static dev.jted.uitests.Steps.numbered;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Alt+J: a function of each line, applied to the buffer. */
class TransformBasicsTest {
  @RegisterExtension final Sandbox box = new Sandbox();

  @Test
  void thePanelOpensOnItsTemplateAndCancellingChangesNothing() {
    Terminal jted = box.size(80, 24).write("a.txt", "one\n").edit("a.txt").press("Alt+J");
    jted.await(
        "JS Transform",
        "function transform(line, lineNumber) {",
        "counts from 0",
        "Alt+J apply",
        "Alt+C cancel");
    jted.awaitThat(
        screen -> assertThat(screen.cursor()).isEqualTo(screen.find("  return line;").right(14)));
    jted.press("Left").type(" + 1").press("Alt+C").awaitGone("JS Transform");
    jted.press("Alt+J").await("JS Transform").press("Escape").awaitGone("JS Transform");
    assertThat(jted.await("1 one").screen().text()).doesNotContain("one1", "MODIFIED");
  }

  @Test
  void applyingIsOneUndoStepAndKeepsTheLineEnds() {
    Terminal jted = box.write("a.txt", "one\r\ntwo\r\n").edit("a.txt").press("Alt+J", "Left");
    jted.type(".toUpperCase() + lineNumber")
        .press("Alt+J")
        .awaitGone("JS Transform")
        .press("Ctrl+S");
    box.awaitFile("a.txt", "ONE0\r\nTWO1\r\n");
    jted.press("Ctrl+Z", "Ctrl+S");
    box.awaitFile("a.txt", "one\r\ntwo\r\n");
  }

  @Test
  void eachKindOfResultHasItsMeaning() {
    Terminal jted = box.write("a.txt", numbered("row %d", 7)).edit("a.txt");
    apply(jted, "['text', null, undefined, false, true, ['a', 'b'], 42][lineNumber]")
        .press("Ctrl+S");
    box.awaitFile("a.txt", "text\nrow 5\na\nb\n42\n");
  }

  @Test
  void anErrorNamesBothLinesAndChangesNothing() {
    Terminal jted = box.write("a.txt", numbered("row %d", 9)).edit("a.txt");
    apply(jted, "lineNumber == 6 ? missing : 'changed'");
    jted.awaitThat(
        screen ->
            assertThat(screen.text())
                .contains("JS Transform", "missing is not defined", "line 2", "line 7"));
    jted.press("Escape").awaitGone("JS Transform");
    assertThat(jted.await("1 row 1").screen().text()).doesNotContain("MODIFIED");
  }

  @Test
  void escapeStopsAScriptThatNeverEnds() {
    Terminal jted = box.write("a.txt", "one\n").edit("a.txt");
    apply(jted, "(() => { for (;;); })()")
        .await("Escape stops it")
        .press("Escape")
        .await("Stopped");
    jted.press("Alt+C").type("still ").press("Ctrl+S");
    box.awaitFile("a.txt", "still one\n");
  }

  private static Terminal apply(Terminal jted, String result) {
    return jted.press("Alt+J", "Shift+Home").paste("return " + result + ";").press("Alt+J");
  }
}
