package dev.jted.uitests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Finding files and places, and returning to them. */
class GettingAroundTest {
  @RegisterExtension final Sandbox box = new Sandbox().size(80, 24);

  @Test
  void jumpsGoBackAndForwardAcrossFiles() {
    box.write("a.txt", Steps.numbered("line %d", 200)).write("src/deep/beta.c", "int previewed;\n");
    Terminal editor = box.edit("a.txt:50:3").await("Ln 50, Col 3");
    editor.press("Ctrl+G").type("120:4\n").await("Ln 120, Col 4");
    editor.press("Ctrl+O").type("sdb").await("src/deep/beta.c", "int previewed;");
    editor.press("Enter").await("Ln 1, Col 1");
    editor.press("Alt+,").await("Ln 120, Col 4").press("Alt+,").await("Ln 50, Col 3");
    editor.press("Alt+.", "Alt+.").await("int previewed;");
  }

  @Test
  void aFindIsAJumpToGoBackFrom() {
    Terminal editor = box.write("a.txt", Steps.numbered("line %d", 200)).edit("+7", "a.txt");
    editor.await("Ln 7,").press("Ctrl+R").type("line 150").await("Ln 150,");
    editor.press("Escape", "Alt+,").await("Ln 7,");
  }

  @Test
  void aRecentFileComesFirstAndReopensWhereItWasLeft() {
    box.write("a.txt", "a\n").write("z.txt", Steps.numbered("line %d", 200));
    Terminal first = box.edit("z.txt").press("Ctrl+G").type("90:2\n").await("Ln 90, Col 2");
    assertThat(first.press("Ctrl+Q").awaitExit()).isZero();

    Terminal second = box.edit().press("Ctrl+O").await("a.txt");
    assertThat(second.screen().row(2)).contains("z.txt", "recent");
    second.press("Enter").await("Ln 90, Col 2");
  }

  @Test
  void theUndoHistoryPreviewsAndReachesAStateThatRedoCannot() {
    Terminal editor = box.edit("a.txt").type("abandoned").press("Ctrl+Z").type("newer");
    editor.press("Ctrl+U").await("Undo history").press("Down").await("- newer", "+ abandoned");
    editor.press("Enter", "Ctrl+S");
    box.awaitFile("a.txt", "abandoned");
  }
}
