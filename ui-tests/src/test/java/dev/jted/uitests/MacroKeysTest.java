package dev.jted.uitests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Macros through a real terminal's keys. */
class MacroKeysTest {
  @RegisterExtension final Sandbox box = new Sandbox().size(80, 24);

  @Test
  void aMacroIsRecordedAndReplayedAndASavedOneHasItsKeyFromTheStart() {
    box.write("a.txt", "a\nb\nc\n")
        .write(box.config("macros/sign.js").toString(), "editor.type('signed')")
        .write(box.config("settings").toString(), "key.F5 = user.sign\n");
    assertThat(box.run("--doctor").succeeded()).contains("no mistakes");
    Terminal editor = box.edit("a.txt").await("Ctrl+S save").press("Alt+M").await("RECORDING");
    editor.type("- ").press("Alt+M").await("Recorded 1 step");
    editor.press("Down", "Home", "Shift+Down", "Shift+Down", "F6").await("for 2 lines");
    editor.press("Ctrl+End", "F5", "Ctrl+S");
    box.awaitFile("a.txt", "- a\n- b\n- c\nsigned");
  }
}
