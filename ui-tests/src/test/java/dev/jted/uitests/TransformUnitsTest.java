package dev.jted.uitests;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Scripts about fields, all lines, the text and selections, in the panel. */
class TransformUnitsTest {
  @RegisterExtension final Sandbox box = new Sandbox().size(80, 24);

  @Test
  void thePanelNamesTheUnitAndPreviewsIt() {
    Terminal editor = box.write("a.txt", "b 2\r\nc 3\r\na 1").edit("a.txt");
    Steps.draft(editor, "let s = 0; s += +fields[1]; context.last ? s : null")
        .await("each line's fields", "Declarations rerun on each line", "+ 1");
    editor.press("Ctrl+A").paste("text.length").await("the text at once", "+ 11");
    editor.press("Ctrl+A").paste("lines.sort()").await("all lines at once", "+ a 1");
    editor.awaitGone("Declarations").press("Alt+J", "Ctrl+S");
    box.awaitFile("a.txt", "a 1\r\nb 2\r\nc 3");
  }

  @Test
  void aScriptAboutSelectionsChangesJustWhatIsSelected() {
    Terminal editor = box.write("a.txt", "one two\n").edit("a.txt");
    editor.press("Shift+Right", "Shift+Right");
    Steps.draft(editor, "selection.toUpperCase() + index").await("1 selection", "+ ON0e two");
    editor.press("Alt+J").await("Transformed").type("x").press("Ctrl+S");
    box.awaitFile("a.txt", "xe two\n");
  }
}
