package dev.jted.uitests;

import static dev.jted.uitests.Steps.numbered;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The view follows the cursor, and every row shows its own line. */
class ScrollingTest {
  @RegisterExtension final Sandbox box = new Sandbox();

  @Test
  void theViewFollowsArrowsPagesAndJumps() {
    Terminal jted = box.size(80, 24).write("a.txt", numbered("row %d.", 500)).edit("a.txt");
    awaitLine(jted.press(40, "Down"), 41);
    awaitLine(jted.press("PgDn"), 61);
    awaitLine(jted.press("PgUp", "PgUp"), 21);
    awaitLine(jted.press("Ctrl+End", "Up"), 500);
    awaitLine(jted.press(30, "Up"), 470);
    awaitLine(jted.press(30, "PgUp"), 1);
  }

  @Test
  void aLongLineScrollsSidewaysUnderFixedLineNumbers() {
    Terminal jted = box.write("a.txt", "start" + "-".repeat(300) + "finish\nshort\n").edit("a.txt");
    jted.press("End")
        .awaitThat(
            screen -> {
              assertThat(screen.cursor()).isEqualTo(screen.find("finish").right(6));
              assertThat(screen.row(1)).startsWith("   1 ");
              assertThat(screen.row(2)).doesNotContain("short");
            });
    jted.press("Home").await("1 start", "2 short");
  }

  private static void awaitLine(Terminal jted, int line) {
    jted.await("Ln " + line + ",")
        .awaitThat(
            screen -> {
              int top = line - screen.cursor().row();
              for (int row = 1; row <= 21 && top + row <= 500; row++) {
                assertThat(screen.row(row).strip())
                    .isEqualTo((top + row) + " row " + (top + row) + ".");
              }
            });
  }
}
