package dev.jted.edit.code;

import static dev.jted.edit.code.Typist.assertTyped;

import org.junit.jupiter.api.Test;

class PairsTest {
  @Test
  void pairsCloseAndAreTypedOver() {
    assertTyped("c", "f‸", "(", "f(‸)");
    assertTyped("c", "f‸", "(\"a\", b[0])", "f(\"a\", b[0])‸");
    assertTyped("c", "a‸\nb‸", "(x)", "a(x)‸\nb(x)‸");
    assertTyped("c", "f(‸)", "⌫", "f‸");
    assertTyped("markdown", "«a»", "\"", "\"«a»\"");
  }

  @Test
  void onlyAnAddedCloserIsTypedOver() {
    assertTyped("javascript", "if (‸a) {", "g(→)", "if (g(a)‸) {");
    assertTyped("c", "f(‸)", ")", "f()‸)");
    assertTyped("c", "f‸", "(→←)", "f()‸)");
  }

  @Test
  void aCloserThatEnterPushedDownIsTypedOverToo() {
    assertTyped("c", "f() ‸", "{\na;\n}", "f() {\n    a;\n}‸");
  }

  @Test
  void pairsFollowTheLanguage() {
    assertTyped("rust", "‸", "struct A<'a>;", "struct A<'a>;‸");
    assertTyped("lisp", "‸", "'(a", "'(a‸)");
    assertTyped("markdown", "‸", ":(", ":(‸");
    assertTyped("go", "a = ‸", "`", "a = `‸`");
    assertTyped("python", "‸", "\"\"\"a\"\"\"", "\"\"\"a\"\"\"‸");
  }

  @Test
  void nothingClosesInAStringOrAComment() {
    assertTyped("c", "// ‸", ":( '", "// :( '‸");
    assertTyped("c", "\"a ‸ b\"", "('", "\"a ('‸ b\"");
    assertTyped("javascript", "`${‸}`", "f(", "`${f(‸)}`");
  }

  @Test
  void pairsStayOpenWhereACloserWouldBeInTheWay() {
    assertTyped("c", "‸word", "(", "(‸word");
    assertTyped("python", "don‸", "'", "don'‸");
    assertTyped("c", "\\‸", "(", "\\(‸");
    assertTyped("c", "\"a. ‸", "\"", "\"a. \"‸");
  }
}
