package dev.jted.uitests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Keys mean the same however far the loading of a file has come. */
class TypingAheadTest {
  @RegisterExtension final Sandbox box = new Sandbox();

  @Test
  void quittingWaitsForTheSaveBeforeIt() {
    box.runShell("yes 'a line of text' | head -n 15000000 >a.txt").succeeded();
    assertThat(box.pty("a.txt").press("X", "Ctrl+S", "Ctrl+Q").awaitExit()).isZero();
    assertThat(box.runShell("head -n 1 a.txt").succeeded()).isEqualTo("Xa line of text\n");
  }

  @Test
  void endGoesToTheRealEndOfALineThatIsStillLoading() {
    box.runShell("head -c 100000000 /dev/zero | tr '\\0' a >a.txt").succeeded();
    assertThat(box.pty("a.txt").press("End", "Z", "Ctrl+S", "Ctrl+Q").awaitExit()).isZero();
    assertThat(box.runShell("tail -c 2 a.txt").succeeded()).isEqualTo("aZ");
  }
}
