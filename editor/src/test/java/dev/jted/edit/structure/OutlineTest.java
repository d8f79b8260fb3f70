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
  void aConditionalFoldsBranchByBranch() {
    assertFolds("c", "»#if A\n|int a;\n#endif\nint b;");
    assertFolds("c", "»#ifdef A\n|# if B\n|b;\n|# else\n|c;\n|# endif\n#elif C\nd;\n#endif");
    assertFolds("cpp", "#if A\nvoid f(int a) {\n»#else\n|void f() {\n#endif\n}");
    assertFolds("swift", "#if A\na()\n»#elseif B\n|b()\n#endif");
    assertFolds("objective-c", "»#if 0\n|a;\n#endif\nb;");
    assertFolds("makefile", "»ifeq ($(A),1)\n|B = 2\nelse\nB = 3\nendif");
    assertFolds("vb", "»#If A Then\n|f()\n#End If");
  }

  @Test
  void aRegionFoldsToItsEnd() {
    assertFolds("csharp", "»#region A\n|#region B\n|int b;\n|#endregion\n#endregion\nint c;");
    assertFolds("cpp", "»#pragma region A\n|#if B\n|b;\n#pragma endregion\n#endif");
    assertFolds("typescript", "// a\n»// #region A\n|// b\n|f();\n// #endregion");
    assertFolds("tsx", "<a>\n»{/* #region */}\n|<b/>\n{/* #endregion */}\n</a>");
    assertFolds("python", "»# region A\n|a = 1\n|\n# endregion");
    assertFolds("powershell", "»#region A\n|a\n#endregion");
    assertFolds("css", "»/* #region */\n|#region {}\n/* #endregion */");
    assertFolds("markdown", "»<!-- #region -->\n|# region\n<!-- #endregion -->");
    assertFolds("vb", "»#Region \"A\"\n|Dim a\n#End Region");
  }

  @Test
  void whatOnlyLooksLikeAMarkerIsNone() {
    assertFolds("c", "»#if A\n|/*\n|#endif\n|*/\n|// #endif\n#endif");
    assertFolds("python", "»# region\n|\"\"\"\n|# endregion\n|\"\"\"\n|region = 1\n# endregion");
    assertFolds("shell", "»# region\n|aws \\\n|--region a\n# endregion");
    assertFolds("python", "»#if a\nb = 1\n#endif");
    assertFolds("c", "»#if A\nint a;");
  }

  @Test
  void aMarkersBlockIsFoundFromWithinButIsNoLandmark() {
    State state = Marked.parse("‸#if A\na;\n#else\nb;\n// c\n#endif", Marked.CODE, "c");
    Outline outline = Outline.of(state, _ -> {});
    assertThat(outline.around(1, 0, _ -> true)).contains(new CodeBlock(0, 1, 1));
    assertThat(outline.around(5, 0, _ -> true)).contains(new CodeBlock(2, 4, 5));
    assertThat(Landmarks.of(state, _ -> {})).isEmpty();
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
