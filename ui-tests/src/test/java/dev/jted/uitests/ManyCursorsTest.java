package dev.jted.uitests;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Making many cursors, and editing with them. */
class ManyCursorsTest {
  @RegisterExtension final Sandbox box = new Sandbox().size(80, 24);

  @Test
  void cursorsAreAddedByMatchByDirectionAndByLine() {
    Terminal editor = box.write("a.txt", "cat a\ncats b\ncat c\n").edit("a.txt");
    editor
        .press("Ctrl+D", "Ctrl+D")
        .await("2 cursors")
        .type("dog")
        .await("1 dog a", "2 cats b", "3 dog c");
    editor.press("Escape").awaitGone("cursors");
    editor
        .press("Ctrl+Home", "Down", "Ctrl+Alt+Up")
        .await("2 cursors")
        .type("-")
        .await("-dog a", "-cats b");
    editor.press("Escape", "Ctrl+Home", "Ctrl+Alt+Down", "Ctrl+Alt+Down").await("3 cursors");
    editor.press("Escape", "Ctrl+A", "Alt+L").await("3 cursors").paste("1\n2\n3").press("Ctrl+S");
    box.awaitFile("a.txt", "-dog a1\n-cats b2\ndog c3\n");
    editor.press("Ctrl+Z", "Ctrl+S");
    box.awaitFile("a.txt", "-dog a\n-cats b\ndog c\n");
  }

  @Test
  void tenThousandCursorsTypeMoveCutAndPaste() {
    Terminal editor = box.write("a.txt", Steps.numbered("item %d", 10_000)).edit("a.txt");
    editor.press("Alt+A").await("10000 cursors").type("row").press("Right", "Shift+End", "Ctrl+X");
    editor.press("Home", "Ctrl+V").type(":").press("Ctrl+S");
    box.awaitFile("a.txt", Steps.numbered("%d:row ", 10_000));
  }
}
