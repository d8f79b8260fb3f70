package dev.jted.uitests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Managing files in the browser. */
class BrowserFilesTest {
  @RegisterExtension final Sandbox box = new Sandbox().size(80, 24);

  @Test
  void filesAreCreatedRenamedWithTheirBufferAndDeletedAfterAsking() {
    Terminal editor = box.write("taken.txt", "taken\n").edit(".").await("taken.txt");
    editor.type("nnew.txt\ntext").await("1 text").press("Alt+B", "F2", "Ctrl+U");
    editor.type("taken.txt\n").await("already exists").press("Ctrl+U").type("sub/moved.txt\n");
    editor.await("sub/moved.txt  MODIFIED").press("Ctrl+S");
    box.awaitFile("sub/moved.txt", "text");
    assertThat(box.path("new.txt")).doesNotExist();
    assertThat(box.read("taken.txt")).isEqualTo("taken\n");

    editor.press("Backspace", "Delete").await("Delete sub and the 1 item in it?");
    editor.type("n").awaitGone("Delete sub");
    assertThat(box.path("sub/moved.txt")).exists();
    editor.press("Delete").type("y").await("Deleted sub");
    assertThat(box.path("sub")).doesNotExist();
  }

  @Test
  void itRevealsTheCurrentFileFollowsTheDiskAndShowsConcealedFilesOnRequest() {
    box.write("src/a.c", "a\n")
        .write("src/b.c", "b\n")
        .write("src/a.o", "")
        .write("src/.hidden", "");
    Steps.commitAll(box.write(".gitignore", "*.o\n"), "main");
    Terminal editor = box.edit("src/b.c").press("Alt+B").await("a.c");
    assertThat(editor.screen().text()).doesNotContain("a.o", ".hidden");
    editor.type(".").await("a.o", ".hidden");
    box.runShell("mv src/a.c src/later.c").succeeded();
    editor.await("later.c").awaitGone("a.c").press("F2").await("Rename to: b.c");
  }
}
