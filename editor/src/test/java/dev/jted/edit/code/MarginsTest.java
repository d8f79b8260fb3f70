package dev.jted.edit.code;

import static dev.jted.edit.code.Typist.assertTyped;

import org.junit.jupiter.api.Test;

class MarginsTest {
  @Test
  void aBlockCommentCarriesOnAndEndsLevelWithItsStart() {
    assertTyped("javascript", "  ‸", "/**\na\n\nb\n/\n", "  /**\n   * a\n   *\n   * b\n   */\n  ‸");
    assertTyped("java", "/**‸*/", "\n", "/**\n * ‸\n */");
    assertTyped("c", "/* a‸", "\n*/", "/* a\n */‸");
    assertTyped("c", "/*\n   a‸\n */", "\n", "/*\n   a\n   ‸\n */");
  }

  @Test
  void aFileWhoseCommentsHaveNoStarsGetsNone() {
    assertTyped("c", "/* a\n   b */\n/* c‸", "\n", "/* a\n   b */\n/* c\n   ‸");
  }

  @Test
  void aDocCommentCarriesOnUntilBackspace() {
    assertTyped("rust", "/// a‸", "\nb\n⌫fn", "/// a\n/// b\nfn‸");
    assertTyped("rust", "//! a‸", "\n", "//! a\n//! ‸");
    assertTyped("rust", "// a‸", "\n", "// a\n‸");
    assertTyped("rust", "////////‸", "\n", "////////\n‸");
  }

  @Test
  void theRestOfABrokenCommentStaysOne() {
    assertTyped("python", "  x # a‸ b", "\n", "  x # a\n  # ‸b");
  }

  @Test
  void aListCarriesOnAndAnEmptyItemEndsIt() {
    assertTyped("markdown", "- a‸", "\nb\n\nc", "- a\n- b\nc‸");
    assertTyped("markdown", "  9. a‸", "\n", "  9. a\n  10. ‸");
    assertTyped("markdown", "* [x] a‸", "\n", "* [x] a\n* [ ] ‸");
    assertTyped("markdown", "> a‸", "\n", "> a\n> ‸");
    assertTyped("markdown", "-a‸", "\n", "-a\n‸");
    assertTyped("markdown", "```\n- a‸\n```", "\n", "```\n- a\n‸\n```");
  }

  @Test
  void aFenceIndentsAsItsLanguage() {
    assertTyped("markdown", "```python\nif a:‸\n```", "\n", "```python\nif a:\n  ‸\n```");
  }

  @Test
  void aRuleIsNoItem() {
    assertTyped("markdown", "* * *‸", "\n", "* * *\n‸");
  }

  @Test
  void tabNestsAnItemUnderTheTextOfTheOneBefore() {
    assertTyped("markdown", "- a‸", "\n⇥b\nc\n⇤d", "- a\n  - b\n  - c\n- d‸");
    assertTyped("markdown", "- [x] a‸", "\n⇥", "- [x] a\n  - [ ] ‸");
    assertTyped("markdown", "1. a‸", "\n⇥b", "1. a\n   1. b‸");
    assertTyped("markdown", "1. a\n   1. b\n2. ‸c", "⇥", "1. a\n   1. b\n   2. ‸c");
    assertTyped("markdown", "1. a\n   - b‸", "⇤", "1. a\n- b‸");
    assertTyped("markdown", "- a‸", "⇥", "- a ‸");
    assertTyped("markdown", "```\n- ‸\n```", "⇥", "```\n-   ‸\n```");
  }
}
