package dev.jted.uitests;

import static dev.jted.uitests.Steps.numbered;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The four layouts, and one buffer in several panes. */
class PanesTest {
  @RegisterExtension final Sandbox box = new Sandbox();

  @Test
  void eachLayoutStartsItsNewPanesOnTheCurrentBuffer() {
    Terminal jted = box.size(80, 24).write("a.txt", "apple\n").edit("a.txt");
    awaitApples(jted.press("Alt+2"), new Place(5, 1), new Place(46, 1));
    awaitApples(jted.press("Alt+3"), new Place(5, 1), new Place(5, 12));
    awaitApples(
        jted.press("Alt+4"),
        new Place(5, 1),
        new Place(46, 1),
        new Place(5, 12),
        new Place(46, 12));
    awaitApples(jted.press("Alt+1"), new Place(5, 1));
  }

  @Test
  void theFocusGoesRoundBothWays() {
    Terminal jted = box.write("a.txt", "apple\n").edit("a.txt").press("Alt+4");
    awaitFocus(jted.press("Ctrl+N"), 1);
    awaitFocus(jted.press("Ctrl+N", "Ctrl+N"), 3);
    awaitFocus(jted.press("Ctrl+N"), 0);
    awaitFocus(jted.press("Alt+N"), 3);
    awaitFocus(jted.press("Ctrl+Shift+N"), 2);
  }

  @Test
  void anEditShowsInEveryPaneAndEachKeepsItsOwnCursor() {
    Terminal jted = box.write("a.txt", "apple\npear\n").edit("a.txt");
    jted.press("Alt+4", "Ctrl+N", "Down", "End", "Alt+N").type("first\n");
    jted.awaitThat(screen -> assertThat(screen.count("1 first")).isEqualTo(4));
    jted.press("Ctrl+N").await("Ln 3, Col 5").type("s").press("Ctrl+S");
    box.awaitFile("a.txt", "first\napple\npears\n");
  }

  @Test
  void eachPaneScrollsByItself() {
    box.write("a.txt", numbered("row %d.", 300));
    box.edit("a.txt").press("Alt+2", "Ctrl+End").await("row 1.", "row 300.");
  }

  @Test
  void shrinkingTheLayoutDropsNoBuffer() {
    Terminal jted = box.write("a.txt", "apple\n").edit("a.txt");
    jted.press("Alt+2", "Ctrl+N", "Ctrl+T").type("draft").await("apple", "draft");
    jted.press("Ctrl+N", "Alt+1").awaitGone("draft").await("apple", "Untitled");
    jted.press("Alt+Right").await("draft", "MODIFIED");
  }

  private static void awaitApples(Terminal jted, Place... places) {
    jted.awaitThat(screen -> assertThat(screen.findAll("apple")).containsExactly(places));
  }

  private static void awaitFocus(Terminal jted, int pane) {
    jted.awaitThat(
        screen -> assertThat(screen.findAll("apple").indexOf(screen.cursor())).isEqualTo(pane));
  }
}
