package dev.jted.edit.structure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.edit.Marked;
import dev.jted.edit.State;
import dev.jted.text.Range;
import dev.jted.text.Selection;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class GrowthTest {
  @Test
  void fromAWordThroughStringAndBracketsToTheBlock() {
    assertThat(steps("javascript", "a;\nif (x) {\n  f(1, 'b ‸cd )');\n  g();\n}"))
        .containsExactly(
            "cd",
            "b cd )",
            "'b cd )'",
            "1, 'b cd )'",
            "(1, 'b cd )')",
            "f(1, 'b cd )');",
            "f(1, 'b cd )');\n  g();",
            "{\n  f(1, 'b cd )');\n  g();\n}",
            "if (x) {\n  f(1, 'b cd )');\n  g();\n}");
  }

  @Test
  void byIndentationAndThroughAStringOfSeveralLines() {
    assertThat(steps("python", "def f():\n  if a:\n    b = \"\"\"é\n‸c\n\"\"\"\n  d\ne"))
        .containsExactly(
            "c",
            "é\nc\n",
            "\"\"\"é\nc\n\"\"\"",
            "b = \"\"\"é\nc\n\"\"\"",
            "if a:\n    b = \"\"\"é\nc\n\"\"\"",
            "if a:\n    b = \"\"\"é\nc\n\"\"\"\n  d",
            "def f():\n  if a:\n    b = \"\"\"é\nc\n\"\"\"\n  d");
  }

  @Test
  void byWordsElementsAndHeadings() {
    assertThat(steps("ruby", "x\ndef f\n  ‸a\n  b\nend"))
        .containsExactly("a", "a\n  b", "def f\n  a\n  b\nend");
    assertThat(steps("html", "<p>x <b id=\"a\">‸y z</b></p>\n"))
        .containsExactly(
            "y",
            "y z",
            "<b id=\"a\">y z</b>",
            "x <b id=\"a\">y z</b>",
            "<p>x <b id=\"a\">y z</b></p>");
    assertThat(steps("markdown", "# A\n‸b c\nd\n# E"))
        .containsExactly("b", "b c", "b c\nd", "# A\nb c\nd");
  }

  @Test
  void withinALineTooLongToBeColoured() {
    String json = "[" + "{\"a\":1},".repeat(3000) + "{\"b]\":[‸2,3]}]";
    assertThat(steps("json", json))
        .startsWith("2", "2,3", "[2,3]", "\"b]\":[2,3]", "{\"b]\":[2,3]}");
  }

  @Test
  void everyCursorGrowsAndThoseThatMeetMerge() {
    Marked.assertSelects("f(«a», «b») + g[«c» + 1]", GrowthTest::grow, "f(«a, b») + g[«c + 1»]");
  }

  private static Selection grow(State state) {
    return Growth.grow(Outline.of(state, _ -> {}));
  }

  /** What is selected after each step, short of the whole text. */
  private static List<String> steps(String language, String marked) {
    State state = Marked.parse(marked, Marked.CODE, language);
    var steps = new ArrayList<String>();
    while (true) {
      state = new State(state.text(), grow(state), state.conventions(), state.syntax());
      Range range = state.selection().primary();
      if (range.to() - range.from() == state.text().length()) {
        return steps;
      }
      steps.add(state.text().string(range.from(), range.to()));
    }
  }
}
