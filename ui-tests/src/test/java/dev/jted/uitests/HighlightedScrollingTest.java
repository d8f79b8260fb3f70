package dev.jted.uitests;

import static dev.jted.uitests.Steps.numbered;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Colours stay right while C is scrolled and edited. */
class HighlightedScrollingTest {
  @RegisterExtension final Sandbox box = new Sandbox();

  private static final String KEYWORD = "#cba6f7";
  private static final String COMMENT = "#9399b2";

  @Test
  void keywordsCallsStringsAndCommentsKeepTheirColoursOnEveryPage() {
    box.write("a.c", numbered("int f%d(void) { return puts(\"text\"); } // note", 2000));
    Terminal jted = box.edit("a.c");
    awaitColours(jted.await("f1("));
    awaitColours(jted.press(45, "Down").await("Ln 46,"));
    awaitColours(jted.press("Ctrl+End").await("f2000("));
    awaitColours(jted.press(45, "Up").await("Ln 1956,"));
  }

  @Test
  void aCommentOpenedFarAboveColoursTheEndUntilItIsUndone() {
    Terminal jted = box.write("a.c", numbered("return %d;", 3000)).edit("a.c");
    jted.press("Alt+2", "Ctrl+N", "Ctrl+End", "Ctrl+N").await("return 3000;");
    jted.awaitThat(screen -> assertColour(screen, "return", KEYWORD));
    jted.paste("/* ").awaitThat(screen -> assertColour(screen, "return", COMMENT));
    jted.press("Ctrl+Z").awaitThat(screen -> assertColour(screen, "return", KEYWORD));
  }

  private static void awaitColours(Terminal jted) {
    jted.awaitThat(
        screen -> {
          assertColour(screen, "return", KEYWORD);
          assertColour(screen, "puts", "#89b4fa");
          assertColour(screen, "\"text\"", "#a6e3a1");
          assertColour(screen, "// note", COMMENT);
        });
  }

  private static void assertColour(Screen screen, String text, String colour) {
    assertThat(screen.findAll(text))
        .as(text)
        .hasSizeGreaterThan(20)
        .extracting(place -> screen.styleAt(place).foreground())
        .containsOnly(colour);
  }
}
