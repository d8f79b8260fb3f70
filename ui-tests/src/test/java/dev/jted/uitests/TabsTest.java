package dev.jted.uitests;

import static dev.jted.uitests.Steps.numbered;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A pane's list of buffers. */
class TabsTest {
  @RegisterExtension final Sandbox box = new Sandbox();

  @BeforeEach
  void writeFiles() {
    box.write("a.txt", numbered("apple %d.", 200))
        .write("b.txt", "banana\n")
        .write("c.txt", "cherry\n");
  }

  @Test
  void tabsGoRoundAndKeepTheirCursorAndScroll() {
    Terminal jted = box.edit("a.txt", "b.txt", "c.txt").press("Ctrl+End", "Up", "Right");
    Screen before = jted.await("Ln 200, Col 2").screen();
    assertThat(before.styleOf("a.txt")).isNotEqualTo(before.styleOf("b.txt"));
    jted.press("Alt+Right").await("banana", "Ln 1, Col 1");
    jted.press("Alt+Left", "Alt+Left").await("cherry");
    jted.press("Alt+Right").awaitThat(screen -> assertThat(screen.rows()).isEqualTo(before.rows()));
  }

  @Test
  void closingAsksAboutUnsavedEditsAndTheLastTabLeavesAnEmptyBuffer() {
    Terminal jted = box.edit("b.txt", "c.txt").type("1").await("b.txt ●");
    jted.press("Ctrl+W").await("Save changes to b.txt?").type("y").await("cherry");
    jted.type("2").press("Ctrl+W").await("Save changes to c.txt?").type("n").await("Untitled");
    assertThat(box.read("b.txt")).isEqualTo("1banana\n");
    assertThat(box.read("c.txt")).isEqualTo("cherry\n");
  }

  @Test
  void closingOneOfABuffersTwoTabsKeepsItsEdits() {
    Terminal jted =
        box.edit("b.txt", "c.txt").type("1").press("Alt+2", "Ctrl+W").await("cherry", "1banana");
    jted.press("Ctrl+N", "Ctrl+S");
    box.awaitFile("b.txt", "1banana\n");
  }

  @Test
  void filesOfOneNameAreToldApartAndTheShownTabIsAlwaysInSight() {
    box.size(30, 10).write("left/index.html", "1").write("right/index.html", "2");
    Terminal jted = box.edit("left/index.html", "a.txt", "b.txt", "right/index.html");
    jted.awaitThat(screen -> assertThat(screen.row(0)).contains("left/index.html").endsWith("›"));
    jted.press("Alt+Left")
        .awaitThat(
            screen -> assertThat(screen.row(0)).startsWith("‹").contains("right/index.html"));
  }
}
