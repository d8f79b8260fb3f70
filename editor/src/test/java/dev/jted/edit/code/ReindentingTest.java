package dev.jted.edit.code;

import static dev.jted.edit.Marked.assertEdit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.edit.Clip;
import dev.jted.edit.Edit;
import dev.jted.edit.Marked;
import dev.jted.edit.State;
import dev.jted.text.Text;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class ReindentingTest {
  private static Function<State, Edit> paste(String text, boolean isLines) {
    return state -> Reindenting.paste(new Clip(Text.of(text), isLines), state);
  }

  @Test
  void pastedLinesMoveAsAWholeAndTakeTheBuffersStyle() {
    assertEdit(
        "f {\n  ‸\n}", paste("\t\ta {\n\t\t\tb\n\n\t\t}", false), "f {\n  a {\n    b\n\n  }‸\n}");
    assertEdit("f {\n  g‸()\n}", paste("a\n", true), "f {\n  a\n  g‸()\n}");
    assertEdit("f {\n  ‸g()\n}", paste("a\nb\n", false), "f {\n  a\n  b\n  ‸g()\n}");
  }

  @Test
  void aFirstLineThatWasCopiedWithoutItsIndentationKeepsItsPlace() {
    assertEdit("  x = ‸", paste("{\n        a\n    }", false), "  x = {\n    a\n  }‸");
    assertEdit("  ‸", paste("a;\n      b;", false), "  a;\n  b;‸");
    assertEdit("  ‸", paste("if a:\n    b", false), "  if a:\n    b‸");
  }

  @Test
  void convertingKeepsAlignmentAndStrings() {
    State state = Marked.parse("f {\n  /*\n   */\n    a(`\n  b`)‸\n}", Marked.CODE);
    assertThat(Reindenting.convert(state, "\t").apply(state.text()))
        .hasToString("f {\n\t/*\n\t */\n\t\ta(`\n  b`)\n}");
  }

  @Test
  void aPasteOnAnEmptyLineGoesToTheColumnOfTheCode() {
    assertPastedIn("c", "{\n    a;\n‸\n}", "{\n    a;\n    b\n    c‸\n}");
    assertPastedIn("python", "if a:\n‸\n    d", "if a:\n    b\n    c‸\n    d");
    assertPastedIn("python", "if a:\n    d\n‸", "if a:\n    d\nb\nc‸");
  }

  private static void assertPastedIn(String language, String before, String after) {
    var typist = new Typist(language, before);
    typist.view.apply(paste("b\nc", false).apply(typist.view.state()), "Paste");
    assertThat(typist.shown()).isEqualTo(after);
  }
}
