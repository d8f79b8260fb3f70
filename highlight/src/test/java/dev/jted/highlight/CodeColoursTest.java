package dev.jted.highlight;

import static dev.jted.highlight.Kind.ANNOTATION;
import static dev.jted.highlight.Kind.CALL;
import static dev.jted.highlight.Kind.COMMENT;
import static dev.jted.highlight.Kind.CONSTANT;
import static dev.jted.highlight.Kind.KEYWORD;
import static dev.jted.highlight.Kind.NUMBER;
import static dev.jted.highlight.Kind.PREPROCESSOR;
import static dev.jted.highlight.Kind.PROPERTY;
import static dev.jted.highlight.Kind.STRING;
import static dev.jted.highlight.Kind.TYPE;
import static dev.jted.highlight.Kind.VARIABLE;

import org.junit.jupiter.api.Test;

class CodeColoursTest {
  @Test
  void cHasCallsTypesAndComments() {
    Colours.of(
            "c",
            """
      #include <stdio.h>
      /* one
         two */ static u32 f(struct page *p, size_t n) { return p->flags & GFP_DMA; }
      """)
        .has(PREPROCESSOR, "#include")
        .has(COMMENT, "/* one", "   two */")
        .has(KEYWORD, "static", "struct", "return")
        .has(TYPE, "u32", "page", "size_t")
        .has(CALL, "f")
        .has(PROPERTY, "flags")
        .has(CONSTANT, "GFP_DMA");
  }

  @Test
  void cppRawStringsSpanLines() {
    Colours.of("cpp", "f(R\"x(a)\"\n/* b)x\", \"R\", g()); // R\"(\nh();")
        .has(STRING, "R\"x(a)\"", "/* b)x\"", "\"R\"")
        .has(CALL, "f", "g", "h");
  }

  @Test
  void aDigitSeparatorOpensNoLiteral() {
    Colours.of("cpp", "constexpr int n = 1'000 + f('x');")
        .has(NUMBER, "1'000")
        .has(STRING, "'x'")
        .has(KEYWORD, "constexpr");
  }

  @Test
  void aRustLifetimeOpensNoLiteral() {
    Colours.of("rust", "fn f<'a>(s: &'a str) { print!(\"a\", 'c'); }")
        .has(ANNOTATION, "'a", "'a")
        .has(STRING, "\"a\"", "'c'")
        .has(CALL, "f", "print!");
  }

  @Test
  void javaAndPython() {
    Colours.of("java", "@Override String name() { return null; }")
        .has(ANNOTATION, "@Override")
        .has(TYPE, "String")
        .has(CALL, "name")
        .has(CONSTANT, "null");
    Colours.of("python", "async def f():\n  with g(f'a') as h: \"\"\"x\ny\"\"\"")
        .has(KEYWORD, "async", "def", "with", "as")
        .has(STRING, "f'a'", "\"\"\"x", "y\"\"\"");
  }

  @Test
  void anFStringHoldsCode() {
    Colours.of("python", "f'{{a {g(d[\"k\"], 1):#x} b' + f\"\"\"\n{h()}\"\"\" + 'open\ni()")
        .has(STRING, "f'{{a ", "\"k\"", " b'", "f\"\"\"", "\"\"\"", "'open")
        .has(CALL, "g", "h", "i")
        .has(COMMENT);
  }

  @Test
  void phpHasHereDocumentsAndAttributes() {
    Colours.of("php", "<?php\n#[Route(1)]\nf(<<<'E'\nit's\nEx\n  E, g()); // <<<F\nh();")
        .has(STRING, "<<<'E'", "it's", "Ex", "  E")
        .has(COMMENT, "// <<<F")
        .has(CALL, "Route", "f", "g", "h");
  }

  @Test
  void shellCommandsKeywordsAndVariables() {
    Colours.of("sh", "for f in *; do N=1 grep -c done \"$f\" ${x} | wc; done # end")
        .has(KEYWORD, "for", "in", "do", "done")
        .has(CALL, "grep", "wc")
        .has(VARIABLE, "N", "$f", "${x}")
        .has(COMMENT, "# end");
  }

  @Test
  void anApostropheInAHereDocumentOrASubstitutionStaysThere() {
    Colours.of("sh", "cat <<-'END'\nit's\n\tEND\nx=\"$(say \"it's\")\"\n: $((1 << 2))\nls")
        .has(CALL, "cat", "say", ":", "ls");
  }
}
