package dev.jted.uitests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a real terminal shows: sizes, wide and control characters, the title and colours. */
class TerminalDrawingTest {
  @RegisterExtension final Sandbox box = new Sandbox();

  @ParameterizedTest
  @ValueSource(strings = {"unix", "jline"})
  void editingGoesOnAtAnySize(String backEnd) {
    Terminal jted =
        box.env("JTED_TERMINAL", backEnd)
            .write("a.txt", "日本語\n")
            .edit("a.txt")
            .press("Alt+4", "Ctrl+B", "Tab")
            .await("../");
    var typed = new StringBuilder();
    for (int side : List.of(12, 5, 3, 2, 1)) {
      jted.resize(side, side).type("🍕").press("Ctrl+S");
      box.awaitFile("a.txt", typed.append("🍕") + "日本語\n");
    }
    jted.resize(120, 40)
        .awaitThat(
            screen -> {
              assertThat(screen.count(typed + "日本語")).isEqualTo(4);
              assertThat(screen.row(-2)).hasSize(119).endsWith("LF");
            });
  }

  @Test
  void aWideCharacterCutByAPanesEdgeIsAMarkerAndShiftsNothing() {
    box.size(80, 24)
        .write("a.txt", "日".repeat(40) + "\nx" + "日".repeat(40) + "\ne\u0301𝒜✅⚡🍕 end\n");
    box.edit("a.txt")
        .press("Alt+2")
        .awaitThat(
            screen -> {
              assertThat(screen.findAll("│"))
                  .hasSize(22)
                  .extracting(Place::column)
                  .containsOnly(40);
              assertThat(screen.row(1)).contains("日›│");
              assertThat(screen.row(2)).contains("日>›│").endsWith("日›");
              assertThat(screen.find(" end")).isEqualTo(new Place(13, 3));
            });
  }

  @Test
  void controlCharactersInTextAndNamesShowAsStandIns() {
    String name = "a\033[2J\007.txt";
    Terminal jted =
        box.write(name, "x\033]2;taken\007\1\u009by\n")
            .edit(name)
            .press("Ctrl+B")
            .await("../", "x^[]2;taken^G^A");
    jted.awaitThat(screen -> assertThat(screen.count("a^[[2J^G.txt")).isEqualTo(3));
    assertThat(jted.ask("pane_title")).isEqualTo("a^[[2J^G.txt - jted");
    jted.press("Escape", "Ctrl+P").type("taken").await("a^[[2J^G.txt:1: x^[]2;taken^G");
  }

  @Test
  void theTitleNamesTheBufferAndMarksUnsavedEdits() {
    Terminal jted = box.edit("a.txt", "b.txt");
    jted.awaitThat(_ -> assertThat(jted.ask("pane_title")).isEqualTo("a.txt - jted"));
    jted.press("Alt+Right")
        .type("x")
        .awaitThat(_ -> assertThat(jted.ask("pane_title")).isEqualTo("● b.txt - jted"));
  }

  @ParameterizedTest
  @CsvSource({"xterm-256color, '', 183", "xterm, '', 5|13", "xterm-256color, 1, default"})
  void keywordsGetTheNearestColourThatTheTerminalHas(String term, String noColor, String colour) {
    box.unset("COLORTERM").env("TERM", term).env("NO_COLOR", noColor).write("a.c", "return x;\n");
    box.edit("a.c")
        .awaitThat(screen -> assertThat(screen.styleOf("return").foreground()).matches(colour));
  }

  @Test
  void withNoColourASelectionAndTheShownTabStillStandOut() {
    box.env("NO_COLOR", "1").write("a.txt", "one two\n");
    box.edit("a.txt", "b.txt")
        .press("Ctrl+Shift+Right")
        .awaitThat(
            screen -> {
              assertThat(screen.styleOf("ne ")).isNotEqualTo(screen.styleOf("two"));
              assertThat(screen.styleOf("a.txt")).isNotEqualTo(screen.styleOf("b.txt"));
            });
  }
}
