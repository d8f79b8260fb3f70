package dev.jted.uitests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Exact find and replace, and the operators of fuzzy search. */
class FindReplaceTest {
  @RegisterExtension final Sandbox box = new Sandbox().size(80, 24);

  private static final String MARK = "#f9e2af";

  @Test
  void matchesAreMarkedAndCountedAsTheSwitchesSay() {
    Terminal editor = box.write("a.txt", "cat\nCat\nbobcat\ncat\n").edit("a.txt");
    editor.press("Ctrl+R").type("cat").await("1 of 4");
    editor.awaitThat(screen -> assertThat(screen.styleOf("Cat").background()).isEqualTo(MARK));
    editor.press("Alt+C").await("1 of 3").press("Alt+W").await("1 of 2");
    assertThat(editor.screen().styleOf("Cat").background()).isNotEqualTo(MARK);
    editor.press("Enter").await("2 of 2", "Ln 4,").press("Escape").awaitGone("Find and replace");
    editor.press("F3").await("Ln 1,").press("Shift+F3").await("Ln 4,");
  }

  @Test
  void groupsAreReplacedOneAtATimeOrAllInOneStep() {
    Terminal editor = box.write("a.txt", "a=1\r\nb=2\r\nc=3\r\n").edit("a.txt");
    editor.press("Ctrl+R", "Alt+R").type("(\\w)=(\\d)$\t$2:$1\n").await("1 1:a", "2 b=2");
    editor.press("Alt+A").await("Replaced 2 matches").press("Ctrl+S");
    box.awaitFile("a.txt", "1:a\r\n2:b\r\n3:c\r\n");
    editor.press("Ctrl+Z", "Ctrl+S");
    box.awaitFile("a.txt", "1:a\r\nb=2\r\nc=3\r\n");
  }

  @Test
  void findNextTakesTheSelectionAndAFinalNewlineIsNotALineToReplaceIn() {
    Terminal editor = box.write("a.txt", "cat\ndog\ncat\n").edit("a.txt");
    editor.press("Ctrl+D", "F3").await("Ln 3,");
    editor.press("Ctrl+R", "Alt+R", "Ctrl+U").type("^\t> ").press("Alt+A", "Ctrl+S");
    box.awaitFile("a.txt", "> cat\n> dog\n> cat\n");
  }

  @Test
  void noPatternFreezesTheEditor() {
    Terminal editor = box.write("a.txt", "a".repeat(50_000) + "!\n").edit("a.txt");
    editor.press("Ctrl+R", "Alt+R").paste("(a+)+$").await("No matches");
    editor.press("Ctrl+U").paste("((a{100}){100}){100}").await("too large");
    editor.press("Ctrl+U").paste("a*b|a").await("a*b|a").press("Ctrl+U").type("!").await("1 of 1");
  }

  @Test
  void projectSearchTakesOperatorsAndAPathFilter() {
    box.write("src/a.txt", "red fox\nfox red\nr e d\n").write("docs/b.txt", "red hen\n");
    Terminal editor = box.edit().press("Ctrl+P");
    editor.type("'red").await("3 hits").type(" !fox").await("1 hit ", "b.txt:1: red hen");
    editor
        .press("Ctrl+U")
        .type("^red")
        .await("2 hits")
        .type(" in:src")
        .await("1 hit ", "a.txt:1: red fox");
    editor.press("Ctrl+U").type("red$\n").await("src/a.txt", "Ln 2,");
  }
}
