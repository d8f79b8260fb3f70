package dev.jted.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FindInProjectTest {
  private Rig rig;

  @BeforeEach
  void openOneOfTwoFiles(@TempDir Path root) throws IOException {
    rig = new Rig(root);
    Files.writeString(root.resolve("work/b.h"), "int Size;\nint sizes;\n");
    rig.workspace.open(Files.writeString(root.resolve("work/a.c"), "size = 1;\n!done\n"));
  }

  @AfterEach
  void close() {
    rig.close();
  }

  private String listed() {
    return rig.until(() -> !rig.workspace.locations().orElseThrow().isFilling()).screen();
  }

  @Test
  void theWordAtTheCursorIsFoundAndF4TypedAheadGoesToTheFirst() {
    rig.press("Alt+F", "Enter", "F4", "F4");
    assertThat(listed()).contains("\"size\"", "3 places in 2 files", "2  int sizes;");
    assertThat(rig.type("n").text()).isEqualTo("int n;\nint sizes;\n");
  }

  @Test
  void theSwitchesAndTheGlobNarrowIt() {
    rig.press("Alt+F", "Alt+W", "Tab").type("*.h").press("Enter");
    assertThat(listed()).contains("\"size\" in *.h", "1 place in 1 file", "int Size;");
  }

  @Test
  void aBadPatternLeavesTheBarOpenAndSaysWhy() {
    rig.press("Alt+F", "Alt+R").type("(a").press("Enter");
    assertThat(rig.notice()).contains(")");
    assertThat(rig.screen()).contains("Find in project");
    assertThat(rig.workspace.locations()).isEmpty();
  }

  @Test
  void aPickerOpensOnItsLastQueryWhichTypingReplaces() {
    rig.press("Ctrl+P").type("sz").press("Escape", "Ctrl+P");
    assertThat(rig.screen()).contains("> sz ");
    assertThat(rig.type("int").screen()).contains("> int ");
    assertThat(rig.press("Alt+Up").screen()).contains("> sz ");
    assertThat(rig.press("Alt+Down").screen()).contains("> int ");
  }

  @Test
  void aSelectionSeedsAQueryThatFindsIt() {
    rig.press("Down", "Shift+End", "Ctrl+F", "Ctrl+L");
    assertThat(listed()).contains("1 place in 1 file", "2  !done");
  }

  @Test
  void aPickersHitsBecomeTheList() {
    rig.press("Ctrl+P").type("int").press("Ctrl+L");
    assertThat(listed()).contains("Lines like \"int\"", "2 places in 1 file");
    assertThat(rig.press("F4", "F4").screen()).contains("Ln 2,");
  }

  @Test
  void theFindBarAndPromptsRecallEarlierEntries() {
    rig.press("Ctrl+R").type("one").press("Escape", "Ctrl+R").type("two").press("Alt+Up");
    assertThat(rig.screen()).containsPattern("Find +one");
    rig.press("Escape", "Ctrl+G").type("2").press("Enter", "Ctrl+Home", "Ctrl+G", "Up", "Enter");
    assertThat(rig.screen()).contains("Ln 2,");
  }
}
