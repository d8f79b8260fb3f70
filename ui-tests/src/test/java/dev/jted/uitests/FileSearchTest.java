package dev.jted.uitests;

import static dev.jted.uitests.Steps.numbered;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Ctrl+F: fuzzy search of the lines of open files. */
class FileSearchTest {
  @RegisterExtension final Sandbox box = new Sandbox();

  @Test
  void everyOpenBufferIsSearchedAsItNowIs() {
    box.write("a.txt", "alpha\n").write("b.txt", "x\nred needle\n").write("closed.txt", "needle\n");
    Terminal jted = box.edit("a.txt", "b.txt").type("new needle ").press("Ctrl+F").type("ndle");
    jted.await("2 hits", "a.txt:1: new needle alpha", "b.txt:2: red needle");
    jted.type(" red").await("1 hit ").press("Enter").await("Ln 2, Col 1").type(">").press("Ctrl+S");
    box.awaitFile("b.txt", "x\n>red needle\n");
  }

  @Test
  void aCapitalMakesCaseMatterAndWordStartsRankFirst() {
    box.write("a.txt", "offside rebar\nfoo_bar\nFooBar\n");
    Terminal jted = box.edit("a.txt").press("Ctrl+F").type("fb").await("> fb", "3 hits");
    jted.awaitThat(screen -> assertThat(screen.text()).containsSubsequence("a.txt:2:", "a.txt:1:"));
    jted.press("Ctrl+U").type("FB").await("1 hit ", "a.txt:3: FooBar");
  }

  @Test
  void matchedLettersAreMarkedAndThePreviewIsHighlighted() {
    box.write("a.c", numbered("int v%d;", 80) + "static int quux;\nreturn 7;\n");
    Terminal jted =
        box.edit("a.c").press("Ctrl+F").type("quux").await("1 hit ", "int v80;", "return 7;");
    jted.awaitThat(
        screen -> {
          assertThat(screen.styleOf("return").foreground()).isEqualTo("#cba6f7");
          Place hit = screen.find(": static int quux");
          assertThat(screen.styleAt(hit.right(13))).isNotEqualTo(screen.styleAt(hit.right(17)));
        });
  }

  @Test
  void escapeLeavesTheCursorWhereItWas() {
    Terminal jted = box.write("a.txt", "one\ntwo\n").edit("a.txt").press("Right", "Ctrl+F");
    jted.type("two").await("1 hit ").type("zz").await("0 hits");
    jted.press("Escape").type("!").press("Ctrl+S");
    box.awaitFile("a.txt", "o!ne\ntwo\n");
  }
}
