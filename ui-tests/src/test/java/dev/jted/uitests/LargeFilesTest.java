package dev.jted.uitests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Large files, long lines, and the end of memory. */
class LargeFilesTest {
  @RegisterExtension final Sandbox box = new Sandbox();

  @Test
  void aFileEditedAndSavedWhileItLoadsKeepsItsEnd() {
    box.runShell(
            "yes 'a line of text' | head -n 6000000 >a.txt; { printf X; cat a.txt; } >expected")
        .succeeded();
    Terminal jted = box.edit("a.txt").press("X", "Ctrl+S").await("Saved").press("Ctrl+Q");
    assertThat(jted.awaitExit()).isZero();
    assertThat(box.runShell("cmp a.txt expected")).isEqualTo(new Result(0, "", ""));
  }

  @Test
  void aLineOfFiveMegabytesIsEditedAtBothEnds() {
    String line = "var a = 1;".repeat(500_000);
    Terminal jted =
        box.write("a.js", line).edit("a.js").type("first ").await("first var").awaitGone("LOADING");
    jted.press("End").type(" last").await("1; last", "Col 5000012").press("Ctrl+S").await("Saved");
    assertThat(box.read("a.js").equals("first " + line + " last"))
        .as("only the ends differ")
        .isTrue();
  }

  @Test
  void aFileOverTheLimitOrTheMemoryIsRefusedAtOnce() throws IOException {
    sparse("huge", 4_000_000_001L);
    sparse("large", 200_000_000);
    Terminal jted =
        box.env("JTED_JAVA_OPTS", "-Xmx64m").edit("a.txt", "huge").await("larger than 4 GB");
    jted.press("Alt+O").type("large\n").await("Cannot open large", "MB of memory");
  }

  @Test
  void runningOutOfMemoryIsAMessageAndTheBuffersLiveOn() {
    box.write("a.txt", "one\n")
        .runShell("yes 'a line of text' | head -n 2000000 >big.txt")
        .succeeded();
    Terminal jted = box.env("JTED_JAVA_OPTS", "-Xmx64m").edit("a.txt", "big.txt").type("kept ");
    jted.press("Alt+Right", "Ctrl+A", "Alt+L").await("Out of memory");
    assertThat(box.takeErrors()).contains("OutOfMemoryError");
    jted.press("Alt+Left", "Ctrl+S");
    box.awaitFile("a.txt", "kept one\n");
  }

  private void sparse(String name, long size) throws IOException {
    try (var file = new RandomAccessFile(box.path(name).toFile(), "rw")) {
      file.setLength(size);
    }
  }
}
