package dev.jted.uitests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Clicking, dragging and the wheel. */
class MouseTest {
  @RegisterExtension final Sandbox box = new Sandbox().size(80, 24);

  @Test
  void clicksPlaceTheCursorAndSelectByWordAndLineAndADragSelectsASpan() {
    Terminal editor =
        box.write("a.txt", "日本 one\nred green blue\nwhole line\nfrom here to\n").edit("a.txt");
    editor.click(editor.find("one")).type("*").await("日本 *one");
    editor.click(2, editor.find("reen")).type("X").await("red X blue");
    editor.drag(editor.find("here"), editor.find(" to")).type("Y").await("from Y to");
    editor.click(3, editor.find("whole")).press("Delete", "Ctrl+S");
    box.awaitFile("a.txt", "日本 *one\nred X blue\nfrom Y to\n");
  }

  @Test
  void theWheelScrollsWithoutMovingTheCursor() {
    Terminal editor = box.write("a.txt", Steps.numbered("line %d.", 200)).edit("a.txt");
    editor.wheel(10, editor.find("line 5.")).await("line 31.", "Ln 1, Col 1").awaitGone("line 30.");
    editor.type("x").await("xline 1.");
  }

  @Test
  void tabsTheBrowserAndPickersTakeClicks() {
    box.write("a.txt", "alpha\n")
        .write("b.txt", "beta\n")
        .write("c.txt", "gamma\n")
        .write("d.txt", "delta\n");
    Terminal editor = box.edit("a.txt", "b.txt");
    editor.click(editor.find("b.txt")).await("1 beta").press("Ctrl+O");
    editor.click(editor.find("c.txt")).await("1 gamma").press("Ctrl+B");
    editor.click(editor.find("d.txt")).await("1 delta");
  }

  @Test
  void bothDividersCanBeDragged() {
    Terminal editor = box.write("a.txt", "alpha\n").edit("a.txt").press("Alt+4");
    editor.drag(editor.find("│").down(3), new Place(20, 3));
    editor.awaitThat(screen -> assertThat(screen.find("│").column()).isEqualTo(20));
    editor.drag(editor.screen().findAll("a.txt").get(2).right(10), new Place(11, 5));
    editor.awaitThat(screen -> assertThat(screen.findAll("alpha").getLast().row()).isEqualTo(6));
  }
}
