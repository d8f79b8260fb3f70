package dev.jted.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.terminal.input.Burst;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Where text that came all at once is a paste, and where it is keys. */
class BurstTest {
  private static final Burst INDENTED = new Burst("  a\r  b");

  @TempDir Path root;

  @Test
  void aPaneTakesItAsItIsInOneEdit() throws IOException {
    try (var rig = new Rig(root)) {
      assertThat(rig.send(INDENTED).text()).isEqualTo("  a\n  b");
      assertThat(rig.press("Ctrl+Z").text()).isEmpty();
    }
  }

  @Test
  void inAPromptItsEnterActs() throws IOException {
    try (var rig = new Rig(root)) {
      rig.send(INDENTED).press("Ctrl+G").send(new Burst("1:1\rx"));
      assertThat(rig.text()).isEqualTo("x  a\n  b");
    }
  }

  @Test
  void behindAWaitItWasTypedAhead() throws IOException {
    try (var rig = new Rig(root)) {
      var work = new CompletableFuture<Boolean>();
      rig.workspace.tasks().execute(() -> rig.editor.accept(INDENTED));
      rig.workspace.tasks().execute(() -> work.complete(true));
      rig.editor.ui().waiter().<Boolean, RuntimeException>await(() -> "Working", work, null);
      assertThat(rig.press("End").text()).isEqualTo("  a\n    b");
    }
  }
}
