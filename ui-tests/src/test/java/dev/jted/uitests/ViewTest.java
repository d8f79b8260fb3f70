package dev.jted.uitests;

import static dev.jted.uitests.Steps.runCommand;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** How text is shown: wrapping, white space, git marks and themes. */
class ViewTest {
  @RegisterExtension final Sandbox box = new Sandbox().size(80, 24);

  @Test
  void wrappedLinesAreWalkedByScreenRowAndWhiteSpaceCanBeShown() {
    Terminal editor = box.write("a.txt", "word ".repeat(30) + "tail\n\ta b\n").edit("a.txt");
    assertThat(editor.await("a b").screen().text()).doesNotContain("tail");
    editor.press("Alt+Z").await("tail").press("Down");
    editor.awaitThat(screen -> assertThat(screen.cursor().row()).isEqualTo(2)).await("Ln 1,");
    runCommand(editor, "view.whitespace").await("→   a·b");
  }

  @Test
  void theCurrentLineIsShadedAndKeptFromTheEdge() {
    Terminal editor = box.write("a.txt", Steps.numbered("line %d.", 99)).edit("a.txt");
    Screen screen = editor.press(39, "Down").await("Ln 40,", "line 43.").screen();
    assertThat(screen.styleOf("line 40.").background())
        .isNotEqualTo(screen.styleOf("line 41.").background());
  }

  @Test
  void gitChangesAreMarkedVisitedRevertedAndClearedByACommit() {
    Steps.commitAll(box.write("a.txt", "a\nb\nc\nd\ne\nf\n"), "topic");
    Terminal editor = box.write("a.txt", "a\nB\nc\ne\nf\nnew\n").edit("a.txt");
    editor.await("git:topic", "▎  2 B", "▁  3 c", "▎  6 new");
    editor.press("F7").await("Ln 2,").press("F7").await("Ln 3,").press("Shift+F7").await("Ln 2,");
    runCommand(editor, "git.revert-change").await("   2 b").press("Ctrl+S");
    box.awaitFile("a.txt", "a\nb\nc\ne\nf\nnew\n");
    box.runShell("git checkout -q -b next && git commit -q -a -m More").succeeded();
    editor.await("git:next").awaitGone("▎");
  }

  @Test
  void gitMarksFollowTheAttributesAndSettingsWhileTheFileIsOpen() {
    Steps.commitAll(box.write("sub/a.txt", "a\nb\n"), "topic");
    Terminal editor = box.write("sub/a.txt", "a\r\nb\r\n").edit("sub/a.txt").await("▎  2 b");
    box.runShell("git config core.autocrlf true").succeeded();
    editor.awaitGone("▎");
    box.write(".gitattributes", "*.txt -text\n");
    editor.await("▎  2 b");
    box.write("sub/.gitattributes", "*.txt filter=lfs\n");
    editor.awaitGone("▎").press("F7").await("through the filter lfs");
  }

  @Test
  void aLightBackgroundBringsLatteAfterAFirstFrameThatDidNotWaitForIt() {
    Pty editor = box.write("a.c", "return\n").pty("a.c");
    editor.awaitOutput("\033]11;?").awaitOutput("38;2;203;166;247");
    editor.send("\033]11;rgb:ffff/ffff/ffff\033\\").awaitOutput("38;2;136;57;239");
  }

  @Test
  void aThemeFileStylesTokenKindsAndItsMistakesAreNamed() {
    box.write(box.config("settings").toString(), "theme = mine\n");
    box.write(
        box.config("themes/mine.theme").toString(), "string = pink\nkeyword = #123456 underline\n");
    Terminal editor = box.write("a.c", "return 0;\n").edit("a.c").await("mine.theme:1:");
    editor.awaitThat(
        screen -> {
          assertThat(screen.styleOf("return").foreground()).isEqualTo("#123456");
          assertThat(screen.styleOf("return").effects()).containsExactly("underline");
        });
  }
}
