package dev.jted.uitests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A paste from a terminal that puts no brackets round it. */
class UnbracketedPasteTest {
  private static final String BLOCK = "if (x) {\n    a(\"é\");\n    b();\n}\n";

  @RegisterExtension final Sandbox box = new Sandbox();

  @Test
  void aBlockGoesInAsItIs() {
    box.edit("a.c").send(BLOCK.replace('\n', '\r')).await("Ln 5, Col 1").press("Ctrl+S");
    box.awaitFile("a.c", BLOCK);
  }

  @Test
  void soDoesOneThatTakesManyReads() {
    String text = BLOCK.repeat(5000);
    box.edit("a.c").send(text.replace('\n', '\r') + Keys.encode("Ctrl+S"));
    box.awaitFile("a.c", text);
  }

  @Test
  void linesTypedAheadOfTheStartAreKeys() {
    Pty shell = box.ptyShell("read _; exec jted a.txt").send("\r  a\rb");
    shell.awaitOutput("● a.txt").press("Ctrl+S", "Ctrl+Q");
    assertThat(shell.awaitExit()).isZero();
    assertThat(box.read("a.txt")).isEqualTo("  a\n  b");
  }
}
