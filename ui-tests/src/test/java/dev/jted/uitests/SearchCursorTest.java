package dev.jted.uitests;

import static dev.jted.uitests.Steps.numbered;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the cursor is during a search, and where a hit puts it. */
class SearchCursorTest {
  @RegisterExtension final Sandbox box = new Sandbox();

  @ParameterizedTest
  @ValueSource(strings = {"Ctrl+F", "Ctrl+P"})
  void theCursorIsInTheQueryAndThenOnTheFirstMatchedLetter(String key) {
    box.write("a.txt", numbered("row %d", 150) + "\t日本 é needle\n" + numbered("row %d", 150));
    Terminal jted = box.edit("a.txt").press(key).type("nedle");
    awaitCursor(jted, "> nedle", 7);
    awaitCursor(jted.press("Left", "Left", "Left").type("e"), "> needle", 5);
    awaitCursor(jted.press("Enter").await("Ln 151,"), "needle", 0);
    jted.type("X").await("é Xneedle");
  }

  @Test
  void arrowsChooseAmongTheHitsAndThePreviewFollows() {
    String gap = "\n".repeat(60);
    box.write("a.txt", "hit\nfirst" + gap + "hit\nsecond" + gap + "hit\nthird\n");
    Terminal jted = box.edit("a.txt").press("Ctrl+F").type("hit").await("3 hits", "first");
    jted.press("Down", "Down").await("third").press("Up").await("second");
    jted.press("Enter").await("Ln 62, Col 1");
  }

  @Test
  void keysTypedAheadOfTheResultsActOnTheWholeQuery() {
    box.write("a.txt", "start\n").write("b.txt", "nee\nneedle\n");
    box.edit("a.txt").send(Keys.encode("Ctrl+P") + "needle\rX" + Keys.encode("Ctrl+S"));
    box.awaitFile("b.txt", "nee\nXneedle\n");
  }

  private static void awaitCursor(Terminal jted, String text, int cells) {
    jted.awaitThat(screen -> assertThat(screen.cursor()).isEqualTo(screen.find(text).right(cells)));
  }
}
