package dev.jted.edit.code;

import static dev.jted.edit.code.Typist.assertTyped;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jted.edit.State;
import dev.jted.failure.Refusal;
import dev.jted.highlight.Language;
import dev.jted.highlight.Languages;
import dev.jted.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CommentsTest {
  @Test
  void aWordAsAMarkIsAWholeWordInAnyCase() {
    assertTyped("batch", "‸remove.exe x", "⫽", "rem ‸remove.exe x");
    assertTyped("batch", "REM h‸i", "⫽", "h‸i");
  }

  @Test
  void aLongerMarkIsNotTakenApart() {
    assertTyped("rust", "/// d‸oc", "⫽", "// /// d‸oc");
    assertTyped("shell", "#!/bin/‸sh", "⫽", "# #!/bin/‸sh");
    assertTyped("lua", "--[[ a ]]‸", "⫽", "-- --[[ a ]]‸");
    assertTyped("lisp", ";; a‸", "⫽", "a‸");
  }

  @Test
  void aCommentWithinABlockCommentIsMadeHarmless() {
    assertTyped("css", "‸a: 1; /* why */", "⫽", "/* ‸a: 1; /\\* why *\\/ */");
    assertTyped("css", "‸/* x */ a: 1; /* y */", "⫽", "/* ‸/\\* x *\\/ a: 1; /\\* y *\\/ */");
    assertTyped("xml", "‸<a>--é</a>", "⫽", "<!-- ‸<a>-\\-é</a> -->");
    assertTyped("css", "/* a: ‸1; /\\* why *\\/ */", "⫽", "a: ‸1; /* why */");
  }

  @Test
  void theLanguageIsTheOneAtTheCursor() {
    assertTyped("html", "<script>\n  a‸()\n</script>", "⫽", "<script>\n  // a‸()\n</script>");
    assertTyped("vue", "<style>\na‸ {}\n</style>", "⫽", "<style>\n/* a‸ {} */\n</style>");
    assertTyped("tsx", "<a>\n  <b‸/>\n</a>", "⫽", "<a>\n  {/* <b‸/> */}\n</a>");
    assertTyped("tsx", "<a\n  b‸\n/>", "⫽", "<a\n  // b‸\n/>");
    assertTyped("markdown", "```sh\nl‸s\n```", "⫽", "```sh\n# l‸s\n```");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "c | /* a‸⏎ b */⏎c; | part of a comment",
        "css | /* a⏎ b‸⏎*/ | part of a comment",
        "python | x = \"\"\"‸⏎a⏎\"\"\" | part of a string",
        "html | <a⏎ b=1‸⏎> | part of a tag",
        "html | <script>⏎«a()⏎</script>⏎<p>» | run on past the JavaScript",
        "c | #define A ‸\\⏎ 1 | backslash",
        "php | ‸<?php⏎a(); | start of the PHP",
        "php | «<p>⏎<?php⏎a();⏎?>» | start of the PHP",
        "json | {‸} | JSON has no comments"
      })
  void aCommentThatWouldBreakTheRestIsRefused(String language, String text, String why) {
    var typist = new Typist(language, text.replace('⏎', '\n'));
    assertThatThrownBy(() -> typist.press("⫽"))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(why);
  }

  static Stream<Language> commented() {
    return Languages.all().stream().filter(language -> language.comment().isPresent());
  }

  /** Lines are drawn from the language's own marks, and seeded by its id. */
  @ParameterizedTest
  @MethodSource("commented")
  void inEveryLanguageTwiceGivesTheTextBack(Language language) {
    var random = new Random(language.id().hashCode());
    int toggled = 0;
    for (int round = 0; round < 25; round++) {
      String marked =
          line(language, random)
              + "\n«"
              + line(language, random)
              + "\n"
              + line(language, random)
              + "z»\nz";
      var typist = new Typist(language.id(), marked);
      Text before = typist.view.text();
      String lastLine = CodeLine.of(typist.view.state(), 3).code();
      try {
        typist.press("⫽");
      } catch (Refusal refusal) {
        assertThat(typist.shown()).isEqualTo(marked);
        continue;
      }
      toggled++;
      State once = typist.view.exactState();
      assertThat(typist.press("⫽").shown()).isEqualTo(marked);
      if (once.text().length() > before.length() && CodeLine.isInCode(once, before.lineStart(1))) {
        // It needs no memory to undo its own comments. Block comments hide their lines and no more.
        assertThat(Comments.toggle(once).changes().apply(once.text())).as(marked).isEqualTo(before);
        if (language.lineComment().isEmpty()) {
          assertThat(CodeLine.of(once, 2).code()).as(marked).doesNotContain("z");
          assertThat(CodeLine.of(once, 3).code()).as(marked).isEqualTo(lastLine);
        }
      }
    }
    assertThat(toggled).isPositive();
  }

  private static String line(Language language, Random random) {
    var pieces = new ArrayList<>(List.of("a", "é", " ", " ", "!", "\\a", "1;"));
    Stream.of(language.lineComment(), language.blockComment())
        .flatMap(Optional::stream)
        .forEach(
            marks ->
                pieces.addAll(
                    List.of(marks.open(), marks.close(), marks.open() + " b " + marks.close())));
    var line = new StringBuilder(" ".repeat(random.nextInt(3)));
    for (int count = random.nextInt(4); count > 0; count--) {
      line.append(pieces.get(random.nextInt(pieces.size())));
    }
    return line.toString();
  }
}
