package dev.jted.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UndoGroupingTest {
  @TempDir Path root;

  @Test
  void typingIsUndoneAWordAtATime() throws IOException {
    try (var rig = new Rig(root)) {
      rig.type("call(a) next").press("Enter").type("more");
      assertThat(rig.press("Ctrl+Z").text()).isEqualTo("call(a) next");
      assertThat(rig.press("Ctrl+Z").text()).isEqualTo("call(a)");
      assertThat(rig.press("Ctrl+Z").text()).isEmpty();
      assertThat(rig.workspace.buffer().isModified()).isFalse();
    }
  }

  @Test
  void movingOrDeletingStartsANewStep() throws IOException {
    try (var rig = new Rig(root)) {
      rig.type("ac").press("Left").type("bxy").press("Backspace", "Backspace");
      assertThat(rig.press("Ctrl+Z").text()).isEqualTo("abxyc");
      assertThat(rig.press("Ctrl+Z").text()).isEqualTo("ac");
    }
  }
}
