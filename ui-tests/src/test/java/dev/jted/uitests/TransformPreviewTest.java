package dev.jted.uitests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What the transform panel shows while a script is typed, and what it then applies to. */
class TransformPreviewTest {
  @RegisterExtension final Sandbox box = new Sandbox().size(80, 24);

  @Test
  void thePreviewMarksChangesCountsThemAndOutlivesAHalfTypedScript() {
    Terminal editor = box.write("a.txt", "red fox\ndrop\nsplit me\nsame\n").edit("a.txt");
    Steps.draft(
            editor,
            "line == 'drop' ? null : line == 'split me' ? line.split(' ') :\nline.replace('fox', 'owl')")
        .await("2 changed, 1 dropped, 1 added", "- red fox", "+ red owl", "- drop")
        .awaitThat(
            screen -> {
              Place added = screen.find("+ red owl");
              assertThat(screen.styleAt(added.right(6)).background())
                  .isNotEqualTo(screen.styleAt(added.right(2)).background());
              assertThat(screen.text()).contains("1 red fox").doesNotContain("MODIFIED");
            });
    editor.type(" + (").await("SyntaxError", "+ red owl");
    editor.press(4, "Backspace").awaitGone("SyntaxError").press("Alt+J", "Ctrl+S");
    box.awaitFile("a.txt", "red owl\nsplit\nme\nsame\n");
  }

  @Test
  void aScriptTypedOverTheTemplateIsCompletedMarksItsCellAndGoesToANewTab() {
    Terminal editor = box.write("a.csv", "pet;price\r\ncat;10,5\r\n").edit("a.csv");
    editor.press("Alt+J").await("Type a script").type("row.p").press("Ctrl+Space").await("column");
    editor.type("r").press("Enter").type(" *= 10").await("semicolons", "+ cat;105");
    editor.awaitThat(
        screen -> {
          Place added = screen.find("+ cat;105");
          assertThat(screen.styleAt(added.right(6))).isEqualTo(screen.styleAt(added.right(8)));
          assertThat(screen.styleAt(added.right(6)).background())
              .isNotEqualTo(screen.styleAt(added.right(5)).background());
        });
    editor.press("Alt+Enter").await("Result ●", "2 cat;105");
    assertThat(editor.screen().text()).doesNotContain("a.csv ●");
  }

  @Test
  void aScriptThatReturnsNothingIsWarnedOfBeforeAndAfterItIsApplied() {
    Terminal editor = box.write("a.txt", "a\nb\n").edit("a.txt");
    Steps.draft(editor, "l => { l.trim() }")
        .await("The script returned nothing, so the buffer would be emptied.");
    editor.press("Ctrl+A").paste("l => 'x' && null").await("&& null", "2 dropped");
    editor.awaitGone("returned nothing").press("Ctrl+A").paste("line.toUppercase");
    editor.press("Alt+J").await("every line was dropped. Ctrl+Z restores them.");
  }

  @Test
  void everyFormOfScriptWorksAndPreviewsLeakNoState() {
    Terminal editor = box.write("a.py", "a\nb\n").edit("a.py");
    Steps.draft(editor, "let n = 0;\nfunction transform(line) { return line + ++n; }")
        .await("+ b2");
    editor.press("Alt+J").await("Transformed", "1 a1", "2 b2");
    Steps.draft(editor, "l => l.toUpperCase()").press("Alt+J").await("1 A1");
    Steps.draft(editor, "lineNumber + line").press("Alt+J").await("2 1B2");
    Steps.draft(editor, "(l, n, c) => `${c.path} ${c.language} ${c.previous} ${c.next}`")
        .press("Alt+J", "Ctrl+S");
    box.awaitFile("a.py", "a.py python null 1B2\na.py python 0A1 null\n");
  }

  @Test
  void onlySelectedLinesChangeAndTheyKeepTheirLineEndsAndInvalidBytes() {
    box.write("a.txt", "\357\273\277a\r\nb\377\nc\r\nd".getBytes(ISO_8859_1));
    Terminal editor = box.edit("a.txt");
    editor.press("Alt+J", "Alt+J").await("0 changed, 0 dropped, 0 added.");
    assertThat(editor.screen().text()).doesNotContain("MODIFIED");

    editor.press("Down", "Shift+Down", "Shift+Right");
    Steps.draft(editor, "line.toUpperCase()").await("selected lines", "2 changed");
    editor.press("Alt+J", "Ctrl+S");
    box.awaitFile("a.txt", "\357\273\277a\r\nB\377\nC\r\nd".getBytes(ISO_8859_1));
  }
}
