package dev.jted.uitests;

import static dev.jted.uitests.Steps.runCommand;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Changes to several files: their scope, their review and their undoing. */
class ReviewTest {
  @RegisterExtension final Sandbox box = new Sandbox().size(80, 24);

  @Test
  void aProjectTransformHonoursItsGlobAndTheReviewAndIsUndoneAtOnce() {
    box.write("a.js", "a\n").write("b.js", "b\n").write("c.js", "c\n").write("src/d.js", "d\r\n");
    box.write("e.txt", "e\n").write("built.js", "f\n").write(".gitignore", "built.js\n");
    Steps.commitAll(box, "main");
    Terminal editor = Steps.draft(box.edit("a.js"), "line.toUpperCase()");
    editor.press("Ctrl+P").type("project\n*.js\n").await("project *.js").press("Alt+J");
    editor.await("Review", "4 of 4 files", "[x] src/d.js", "- a", "+ A");
    editor.press("Down", "Space").await("[ ] b.js", "+ B", "3 of 4 files");
    assertThat(box.read("a.js")).isEqualTo("a\n");

    box.write("c.js", "meanwhile\n");
    editor.press("Enter").await("Changed 2 files", "Skipped c.js", "1 A");
    assertThat(contents()).containsExactly("A\n", "b\n", "meanwhile\n", "D\r\n", "e\n", "f\n");

    editor.press("Alt+U").await("Restored 2 files", "1 a");
    assertThat(contents()).containsExactly("a\n", "b\n", "meanwhile\n", "d\r\n", "e\n", "f\n");
  }

  @Test
  void aTransformOfOpenBuffersChangesNothingIfItFailsOrIsCancelled() {
    box.write("a.txt", "1\n").write("b.txt", "2\nx\n").write("closed.txt", "3\n");
    Terminal editor = Steps.draft(box.edit("a.txt", "b.txt"), "JSON.parse(line) * 10");
    editor
        .press("Ctrl+P")
        .type("all open\n")
        .press("Alt+J")
        .await("(script line 1, b.txt", "Nothing changed");
    editor.press("Ctrl+A").paste("line + '0'").press("Alt+J").await("2 of 2 files");
    editor.press("Escape").await("JS Transform");
    assertThat(editor.screen().text()).doesNotContain("●");

    editor.press("Alt+J").await("2 of 2 files").press("Enter").await("a.txt ●", "b.txt ●");
    runCommand(editor, "file.save-all");
    box.awaitFile("a.txt", "10\n");
    box.awaitFile("b.txt", "20\nx0\n");
    assertThat(box.read("closed.txt")).isEqualTo("3\n");
  }

  @Test
  void aProjectReplaceUsesGroupsAndKeepsUnsavedEditsUnsaved() {
    Terminal editor = box.write("a.txt", "x=1\n").write("b.txt", "y=2\n").edit("a.txt");
    editor.type("new").press("Ctrl+R", "Alt+R").type("(\\w+)=(\\d)\t$2=$1").press("Alt+P", "Enter");
    editor.await("Review: Replace", "+ 1=newx").press("Enter").await("Changed 2 files", "MODIFIED");
    assertThat(box.read("a.txt")).isEqualTo("x=1\n");
    assertThat(box.read("b.txt")).isEqualTo("2=y\n");
  }

  @Test
  void anUndoThatSkippedAFileCanBeTriedAgain() {
    Terminal editor = box.write("a.txt", "old\n").write("b.txt", "old\n").edit("a.txt");
    editor.press("Ctrl+R").type("old\tnew").press("Alt+P", "Enter").await("2 of 2 files");
    editor.press("Enter").await("Changed 2 files").type("x").press("Alt+U").await("Skipped a.txt");
    editor.press("Ctrl+Z", "Alt+U");
    box.awaitFile("a.txt", "old\n");
    box.awaitFile("b.txt", "old\n");
  }

  @Test
  void aFileThatCannotHoldItsChangeIsNamedBeforeApplying() {
    box.write("a.txt", "old\n").write("b.txt", "café old\n".getBytes(ISO_8859_1));
    Terminal editor = box.edit("a.txt").press("Ctrl+R").type("old\t→").press("Alt+P", "Enter");
    editor.await("2 of 2 files", "Applying will skip b.txt", "cannot hold →");
    editor.press("Enter").await("Changed 1 file", "Skipped b.txt");
  }

  private List<String> contents() {
    return List.of("a.js", "b.js", "c.js", "src/d.js", "e.txt", "built.js").stream()
        .map(box::read)
        .toList();
  }
}
