package dev.jted.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jted.terminal.input.Key;
import dev.jted.ui.dialog.Picker;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FaultTest {
  @TempDir Path root;

  @Test
  void aBugInACommandIsShownAndLoggedAndTheBufferLivesOn() throws IOException {
    try (var rig = new Rig(root)) {
      rig.editor
          .ui()
          .commands()
          .topic("Test")
          .command(
              "bug",
              "Bug",
              "F9",
              () -> {
                throw new IllegalStateException("planted\033");
              });
      rig.type("kept").press("F9");
      assertThat(rig.screen()).contains("Internal error", "planted^[");
      assertThat(rig.takeErrors()).contains("planted^[", "FaultTest");
      assertThat(rig.type("!").text()).isEqualTo("kept!");
    }
  }

  @Test
  void aComponentThatCannotDrawItselfIsClosed() throws IOException {
    try (var rig = new Rig(root)) {
      rig.type("kept");
      Picker.open(rig.editor.ui(), "Broken", List.of(new Picker.Item<>(1, "one", "")), _ -> {})
          .previewing(
              (_, _) -> {
                throw new IllegalStateException("planted");
              });
      assertThat(rig.press("Down").screen()).contains("kept", "planted").doesNotContain("Broken");
      assertThat(rig.takeErrors()).contains("planted");
    }
  }

  @Test
  void aLoggedErrorFailsTheTestThatDidNotExpectIt() throws IOException {
    var rig = new Rig(root);
    rig.workspace.notices().report(new IllegalStateException("planted"));
    assertThatThrownBy(rig::close).hasMessageContainingAll("errors.log", "planted");
  }

  @Test
  void keysTypedWhileACommandWaitsComeAfterIt() throws IOException {
    try (var rig = new Rig(root)) {
      rig.editor
          .ui()
          .commands()
          .topic("Test")
          .onText(
              "slow",
              "Slow",
              "F9",
              view ->
                  view.type(
                      rig.editor
                          .ui()
                          .waiter()
                          .run(
                              () -> "Waiting",
                              () -> {
                                rig.workspace
                                    .tasks()
                                    .execute(() -> rig.editor.accept(Key.parse("b")));
                                return "a";
                              })));
      assertThat(rig.press("F9", "c").text()).isEqualTo("abc");
    }
  }
}
