package dev.jted.highlight;

import static dev.jted.highlight.Kind.ADDED;
import static dev.jted.highlight.Kind.ANNOTATION;
import static dev.jted.highlight.Kind.ATTRIBUTE;
import static dev.jted.highlight.Kind.CALL;
import static dev.jted.highlight.Kind.CODE;
import static dev.jted.highlight.Kind.COMMENT;
import static dev.jted.highlight.Kind.EMPHASIS;
import static dev.jted.highlight.Kind.HEADING;
import static dev.jted.highlight.Kind.KEYWORD;
import static dev.jted.highlight.Kind.LINK;
import static dev.jted.highlight.Kind.NUMBER;
import static dev.jted.highlight.Kind.PROPERTY;
import static dev.jted.highlight.Kind.REMOVED;
import static dev.jted.highlight.Kind.STRING;
import static dev.jted.highlight.Kind.STRONG;
import static dev.jted.highlight.Kind.TAG;
import static dev.jted.highlight.Kind.TYPE;
import static dev.jted.highlight.Kind.VARIABLE;

import org.junit.jupiter.api.Test;

class DocumentColoursTest {
  @Test
  void markdownMarks() {
    Colours.of("md", "# Title\n* a_b_c *e* **s** `c*d` [l](u) 2 * 3\n<!-- x\ny --> z")
        .has(HEADING, "# Title")
        .has(EMPHASIS, "*e*")
        .has(STRONG, "**s**")
        .has(CODE, "`c*d`")
        .has(LINK, "[l]")
        .has(COMMENT, "(u)", "<!-- x", "y -->");
  }

  @Test
  void markdownLinksNestAndStandAnywhere() {
    Colours.of(
            "md", "# A [b](c) d\n**e [f][g]** [h] [i j] k!\n[![l](m)](n_(o))\n[p]: q 'r'\n[s]: t u")
        .has(HEADING, "# A ", " d")
        .has(STRONG, "**e ", "**")
        .has(LINK, "[b]", "[f]", "[h]", "[![l](m)]", "[p]", "[s]")
        .has(COMMENT, "(c)", "[g]", "(n_(o))", ": q 'r'");
  }

  @Test
  void htmlInMarkdownHasStrings() {
    Colours.of("md", "<a id=\"b>\" c='d'>it's</a> <e@f.g>")
        .has(STRING, "\"b>\"", "'d'")
        .has(TAG, "<a id=", " c=", ">", "</a>")
        .has(LINK, "<e@f.g>");
  }

  @Test
  void aVueDirectivesValueIsCode() {
    Colours.of(
            "vue",
            """
            <template>
              <p id="a" :a="b + 1" v-if="c === 'd'" @click="f(2)" #row="{ e = 3 }"/>
            </template>
            """)
        .has(STRING, "\"a\"", "'d'")
        .has(NUMBER, "1", "2", "3")
        .has(CALL, "f");
  }

  @Test
  void fencedCodeGetsItsLanguageUntilTheFenceCloses() {
    Colours.of("md", "```js title\nlet a; /* open\n```\nlet\n````\n```\n# no\n````\n# Yes")
        .has(KEYWORD, "let")
        .has(COMMENT, "/* open")
        .has(CODE, "```", "# no")
        .has(HEADING, "# Yes");
  }

  @Test
  void frontMatterIsYamlOnlyAtTheTop() {
    Colours.of("md", "---\npage-title: it's\n---\n\n---\nnot: yaml")
        .has(PROPERTY, "page-title")
        .has(STRING);
  }

  @Test
  void htmlTextIsPlainAndItsScriptsAreCode() {
    Colours.of("html", "<a href=\"x\">Say(it)</a><script>\nlet a = f(1);</script>")
        .has(TAG, "a", "a", "script", "script")
        .has(ATTRIBUTE, "href")
        .has(KEYWORD, "let")
        .has(CALL, "f");
  }

  @Test
  void anXmlDeclarationHasStrings() {
    Colours.of("xml", "<?xml version='1.0' encoding=\"UTF-8\"?>").has(STRING, "'1.0'", "\"UTF-8\"");
    Colours.of("xml", "<!DOCTYPE a [\n<!ENTITY b 'c'>\n]>").has(STRING, "'c'");
  }

  @Test
  void cssRulesNest() {
    Colours.of(
            "css",
            """
      @media (width > 40rem) {
        a:hover,
        p.note { color: #fff; margin:
          calc(var(--gap) * -1.5) }
      }
      """)
        .has(KEYWORD, "@media")
        .has(TAG, "a", "p")
        .has(ANNOTATION, ":hover")
        .has(TYPE, ".note")
        .has(PROPERTY, "color", "margin")
        .has(VARIABLE, "--gap")
        .has(NUMBER, "40rem", "#fff", "-1.5");
  }

  @Test
  void jsonKeysDifferFromValues() {
    Colours.of("json", "{\"a\": \"b\"}").has(PROPERTY, "\"a\"").has(STRING, "\"b\"");
  }

  @Test
  void aCommitMessageShowsItsWidthsCommentsAndDiff() {
    String subject = "s".repeat(50);
    String body = "b".repeat(72);
    Colours.of(
            "git-commit",
            "# a\n" + subject + "1\n\n" + body + "2\n- item\ndiff --git a b\n+" + body + "\n-old")
        .has(COMMENT, "# a")
        .has(STRONG, subject)
        .has(Kind.OVERLONG, "1", "2")
        .has(ADDED, "+" + body)
        .has(REMOVED, "-old");
  }

  @Test
  void aLogShowsLevelsButNotTheSameWordsInASentence() {
    Colours.of("log", "10:11:12 ERROR no error or info\n[warn] level=info {\"level\":\"fatal\"}")
        .has(Kind.LOG_ERROR, "ERROR", "fatal")
        .has(Kind.LOG_WARNING, "warn")
        .has(Kind.LOG_INFO, "info")
        .has(NUMBER, "10:11:12");
  }

  @Test
  void aRemovedLineOfDashesIsNoFileHeader() {
    Colours.of("diff", "--- a/x\n+++ b/x\n@@ -1,2 +1,2 @@\n same\n--- old\n+new\n--- a/y")
        .has(HEADING, "--- a/x", "+++ b/x", "--- a/y")
        .has(REMOVED, "--- old")
        .has(ADDED, "+new");
  }
}
