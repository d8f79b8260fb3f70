package dev.jted.uitests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The editor as a step in a pipeline, and as another program's editor. */
class PipeTest {
  @RegisterExtension final Sandbox box = new Sandbox().size(80, 24);

  @Test
  void pipedTextIsEditedAndPrintedWithNoQuestionAndAMissingNameOnlyPicksTheLanguage() {
    Terminal editor =
        box.shell("printf 'pass\\r\\n' | jted new.py | cat > out").await("1 pass", "Python");
    assertThat(editor.type("x").await("xpass").press("Ctrl+Q").awaitExit()).isZero();
    assertThat(box.read("out")).isEqualTo("xpass\r\n");
    assertThat(box.path("new.py")).doesNotExist();
  }

  @Test
  void anExistingFileWinsOverPipedText() {
    box.write("a.txt", "from the file\n").shell("echo piped | jted a.txt").await("1 from the file");
  }

  @Test
  void stdoutPrintsTheBufferAndLeavesTheFileAlone() {
    Terminal editor = box.write("f", "old\n").shell("x=$(jted --stdout f) && echo \"[$x]\" > out");
    assertThat(editor.await("1 old").type("b").await("bold").press("Ctrl+Q").awaitExit()).isZero();
    assertThat(box.read("out")).isEqualTo("[bold]\n");
    assertThat(box.read("f")).isEqualTo("old\n");
  }

  @Test
  void abortPrintsNothingAndFails() {
    Terminal editor = box.shell("echo text | jted > out").await("1 text");
    assertThat(editor.type("x").press("Alt+Q").awaitExit()).isOne();
    assertThat(box.read("out")).isEmpty();
  }

  @Test
  void gitTakesTheSavedMessageAndEachMessageStartsAtTheTop() {
    Steps.commitAll(box.write("a", "a\n").env("GIT_EDITOR", "jted"), "main");
    for (String message : List.of("First\n\nWith a body", "Second")) {
      Terminal editor =
          box.shell("git commit --allow-empty").await("COMMIT_EDITMSG", "Ln 1, Col 1");
      editor.type(message).press("Ctrl+S").await("Saved");
      assertThat(editor.press("Ctrl+Q").awaitExit()).isZero();
      assertThat(box.runShell("git log -1 --format=%B").succeeded().strip()).isEqualTo(message);
    }
  }
}
