package dev.jted.edit.structure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.edit.Marked;
import dev.jted.edit.State;
import dev.jted.text.Text;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;

/** In these texts, » marks the line to fold and a leading | each line that it hides. */
class OutlineTest {
  @Test
  void bracesFoldWhateverTheIndentation() {
    assertFolds("c", "»int f() {\n|#ifdef X\n|g('}'); // }\n|#endif\n|out:\n}\nint x;");
    assertFolds("javascript", "if (a) {\n  b;\n»} else {\n|  c(`\n|}`);\n}");
    assertFolds("json", "{\n»  \"a]\": [\n|    1\n  ]\n}");
  }

  @Test
  void aHeaderTakesItsParametersAndItsBraceAlong() {
    assertFolds("c", "»int f(void)\n|{\n|  g();\n}");
    assertFolds("java", "»void f(int a,\n|    int b) {\n|  g();\n}");
    assertFolds("python", "»def f(\n|    a,\n|):\n|    g()\nx = 1");
    assertFolds("python", "»x = f(\n|    a,\n)\ny = 1");
  }

  @Test
  void indentationFoldsOverBlankLinesCommentsAndStrings() {
    assertFolds("python", "»def f():\n|    a = \"\"\"\n|b\n|\"\"\"\n|\n|# c\n|    d\n\n# e\ng()");
    assertFolds("yaml", "»a:\n|- b\n|- c: 1\n|  d: 2\ne: 3");
    assertFolds("text", "»fruit\n|\tapple\nbread");
  }

  @Test
  void wordsFoldToTheirEnd() {
    assertFolds("ruby", "»def f\n|  puts 'end'\n|rescue\n|  g if x\nend\nf");
    assertFolds("lua", "if a then\n  b()\n»else\n|  c()\nend");
    assertFolds("shell", "»for a in b; do\n|case $a in\n|x) y ;;\n|esac\ndone");
  }

  @Test
  void elementsFoldToTheirClosingTag() {
    assertFolds("html", "»<body>\n|<div>a<br>\n|</div>\n|<!-- </body> -->\n</body>");
    assertFolds("xml", "»<a>\n|<a x='1'/>\n|<a>\n|</a>\n</a>");
    assertFolds("html", "<script>\n»function f() {\n|g();\n}\n</script>");
  }

  @Test
  void aHeadingFoldsToTheNextOfItsLevel() {
    assertFolds("markdown", "# A\n»## B\n|```sh\n|# no heading\n|```\n|### C\n|c\n\n## D\nd");
    assertFolds("markdown", "»A\n|===\n|## B\n|b\n# C");
    assertFolds("markdown", "# A\n»```\n|code\n```");
    assertFolds("toml", "»[a]\n|b = 1\n\n[c]");
  }

  @Test
  void commentsFold() {
    assertFolds("java", "»/*\n|a {\n|\n|*/\nint x;");
    assertFolds("python", "»# a\n|# b\nx = 1");
  }

  @Test
  void aLineWithNothingUnderItDoesNotFold() {
    assertFolds("c", "»f(a);\ng(b);");
    assertFolds("c", "»f() {\n}");
    assertFolds("c", "»f(\ng();");
    assertFolds("markdown", "»# A\n\n# B");
  }

  @Test
  void withoutTheHighlighterQuotesAndLineCommentsStillCount() {
    State state = Marked.parse("‸f() {\ng(\"}\"); // }\nh();\n}", Marked.CODE, "c");
    assertThat(Outline.guessing(state, _ -> {}).at(0)).contains(new CodeBlock(0, 2, 3));
  }

  private static void assertFolds(String language, String expected) {
    String plain = expected.replace("»", "‸").replace("\n|", "\n");
    State state = Marked.parse(plain, Marked.CODE, language);
    Text text = state.text();
    int header = text.lineOf(state.selection().head());
    int end = Outline.of(state, _ -> {}).at(header).map(CodeBlock::bodyEnd).orElse(header);
    var shown = new StringJoiner("\n");
    for (int line = 0; line < text.lineCount(); line++) {
      shown.add((line == header ? "»" : line > header && line <= end ? "|" : "") + text.line(line));
    }
    assertThat(shown.toString()).isEqualTo(expected);
  }
}
