package dev.jted.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.file.encoding.Format;
import dev.jted.text.Text;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FindInSelectionTest {
  private Rig rig;

  @BeforeEach
  void selectTheMiddleLines(@TempDir Path root) throws IOException {
    rig = new Rig(root);
    rig.workspace.create(Text.of("a1\na2\na3\na4\n"), Format.DEFAULT);
    rig.press("Down", "Shift+Down", "Shift+Down", "Ctrl+R");
  }

  @AfterEach
  void close() {
    rig.close();
  }

  @Test
  void theSwitchStartsOnAndBoundsReplacing() {
    assertThat(rig.screen()).contains("Find and replace", "[x] in selection Alt+L", "in lines 2-3");
    assertThat(rig.type("a").press("Tab").type("b").press("Alt+A").text())
        .isEqualTo("a1\nb2\nb3\na4\n");
  }

  @Test
  void theScopeFollowsEachReplacement() {
    rig.type("a").press("Tab").type("long").press("Enter", "Enter", "Enter");
    assertThat(rig.text()).isEqualTo("a1\nlong2\nlong3\na4\n");
    assertThat(rig.screen()).contains("No match for \"a\" in lines 2-3.");
  }

  @Test
  void steppingGoesRoundWithinTheScope() {
    assertThat(rig.type("a").press("Down", "Down").screen()).contains("Ln 2,");
    assertThat(rig.press("Up").screen()).contains("Ln 3,");
  }

  @Test
  void theLineAfterTheSelectionIsNotInIt() {
    rig.press("Alt+R").type("^").press("Tab").type(">").press("Alt+A");
    assertThat(rig.text()).isEqualTo("a1\n>a2\n>a3\na4\n");
  }

  @Test
  void theSwitchCanBeTurnedOffAndOnAgain() {
    assertThat(rig.type("a").press("Alt+L").screen()).contains("[ ] in selection");
    rig.press("Down", "Down", "Alt+L", "Tab").type("b").press("Alt+A");
    assertThat(rig.text()).isEqualTo("a1\nb2\nb3\na4\n");
  }

  @Test
  void theScopeEndsWithTheBar() {
    assertThat(rig.type("a").press("Escape", "F3", "F3").screen()).contains("Ln 4,");
    assertThat(rig.press("Ctrl+R").screen()).contains("[ ] in selection");
  }
}
