package dev.jted.uitests;

import static dev.jted.uitests.Steps.runCommand;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Folds, growing the selection, and the marks that show a text's structure. */
class StructureTest {
  @RegisterExtension final Sandbox box = new Sandbox().size(80, 24);

  private static final String SOURCE =
      "int f(int sum) {\n  if (a) {\n    g(sum, 1);\n\n    summit();\n  }\n}\n";

  @Test
  void aFoldOpensWhenItsLinesChangeOnDisk() {
    Terminal editor = box.write("a.c", SOURCE).edit("a.c");
    editor.press("Alt+-").await("{ ⋯ 5 lines").press("Alt+=").await("summit");
    editor.click(editor.find("2 ")).await("if (a) { ⋯ 3 lines");
    box.write("a.c", SOURCE.replace("summit", "peak"));
    editor.await("peak();");
  }

  @Test
  void shrinkingRetracesGrowingAndCaseChangesWhatIsSelected() {
    Terminal editor = box.write("a.c", SOURCE).edit("a.c:3:8");
    editor.press(4, "Alt+E").press("Alt+Shift+E");
    runCommand(editor, "case.upper").await("g(SUM, 1);");
  }

  @Test
  void guidesRunThroughBlankLinesAndCutLinesAreMarked() {
    Terminal editor = box.write("a.c", SOURCE + "x".repeat(100) + "\n").edit("a.c");
    editor.awaitThat(screen -> assertThat(screen.drawn()).contains("3 ▏ ▏ g(", "4 ▏ ▏\n", "xx›"));
    editor.press("Ctrl+End", "Left").await("1 ‹", "8 ‹xx").press("Ctrl+Home");
    runCommand(editor, "view.indent-guides");
    editor.awaitThat(screen -> assertThat(screen.drawn()).contains("3     g("));
  }

  @Test
  void aThemeThatKnowsNoWordMarksGetsThemFromItsOwnColours() {
    box.write(box.config("settings").toString(), "theme = paper\n");
    box.write(box.config("themes/paper.theme").toString(), "text = #000000 on #ffffff\n");
    Terminal editor = box.write("a.c", SOURCE).edit("a.c:3:8");
    editor.awaitThat(
        screen -> assertThat(screen.styleOf("sum)").background()).isEqualTo("#dcdcdc"));
    assertThat(editor.screen().styleOf("summit").background()).isEqualTo("#ffffff");
  }

  @Test
  void inSixteenColoursTheOtherUsesOfAWordAreUnderlined() {
    Terminal editor = box.env("JTED_COLORS", "16").write("a.c", SOURCE).edit("a.c:3:8");
    editor.awaitThat(screen -> assertThat(screen.styleOf("sum)").effects()).contains("underline"));
  }
}
