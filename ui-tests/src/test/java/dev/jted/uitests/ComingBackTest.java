package dev.jted.uitests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Which starts bring back a project's session, which has a.txt shown and b.txt hidden. */
class ComingBackTest {
  @RegisterExtension final Sandbox box = new Sandbox();

  @BeforeEach
  void leaveASession() {
    box.size(80, 24).write("a.txt", "apple\n").write("b.txt", "banana\n");
    box.write("sub/c.txt", "cherry\n").write(".git/HEAD", "ref: refs/heads/main\n");
    box.edit("a.txt", "b.txt").press("End", "Ctrl+Q").awaitExit();
  }

  @Test
  void filesAndPipesNeitherRestoreNorReplaceIt() {
    Terminal quick = box.edit("sub/c.txt").await("cherry");
    assertThat(quick.screen().text()).doesNotContain("a.txt");
    quick.press("Ctrl+Q").awaitExit();
    for (String script : new String[] {"echo piped | jted", "jted --stdout", "jted > out"}) {
      Terminal piped = box.shell(script).await("Untitled");
      assertThat(piped.screen().text()).doesNotContain("a.txt");
      piped.press("Ctrl+Q").awaitExit();
    }
    box.edit().await("apple", "b.txt", "Ln 1, Col 6");
    box.edit("sub").await("apple", "b.txt", "c.txt").press("Enter").await("cherry");
  }

  @Test
  void aHangUpKeepsItAndOffersTheEditsOfAHiddenTab() {
    Terminal jted = box.edit().await("apple").press("Alt+Right").type("1").await("1banana");
    jted.press("Alt+Right", "Home").await("apple", "Ln 1, Col 1").signal("HUP");
    jted.awaitExit();
    box.edit().await("apple", "Ln 1, Col 1", "b.txt has unsaved edits").type("r").await("1banana");
  }

  @Test
  void aKillKeepsTheTabs() {
    Terminal jted = box.edit().await("apple").press("Alt+O").type("sub/c.txt").press("Enter");
    Await.until(
        "the session to be stored",
        () -> box.runShell("grep -rq c.txt $1", box.state("sessions")).status() == 0);
    jted.signal("KILL");
    box.edit().await("cherry", "a.txt", "b.txt");
  }

  @Test
  void scriptsSeeHiddenTabsAndAMiddleClickClosesOne() {
    Terminal jted = box.edit().await("apple").press("Alt+K").await("JS Console");
    Steps.evaluate(jted, "editor.buffers.map(b => b.text.trim()).join('+')").await("apple+banana");
    jted.send("\033[<1;10;1M\033[<1;10;1m".getBytes(StandardCharsets.US_ASCII)).awaitGone("b.txt");
  }
}
