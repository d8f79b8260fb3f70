package dev.jted.highlight;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.highlight.textmate.Deadline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LexerLawsTest {
  @ParameterizedTest
  @MethodSource("dev.jted.highlight.Languages#all")
  void onAnyInputSpansAreOrderlyAndDependOnlyOnTheLineAndTheState(Language language) {
    var random = new Random(1);
    Lexer veteran = language.newLexer(Deadline.blocking());
    State state = State.START;
    for (String line : Noise.lines(random, language.facts.own("grammar") == null ? 1500 : 150)) {
      var spans = new Spans();
      var fresh = new Spans();
      State after = veteran.lex(line, state, spans);
      assertThat(language.newLexer(Deadline.blocking()).lex(line, state, fresh))
          .as(line)
          .isEqualTo(after);
      assertThat(veteran.lex(line, state, Spans.IGNORED)).as(line).isEqualTo(after);
      assertThat(spans.toList()).as(line).isEqualTo(fresh.toList());
      assertOrderly(spans.toList(), line);
      state = random.nextInt(30) == 0 ? State.START : after;
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void noLexerLoadsANativeGraphicsLibrary() throws IOException {
    Languages.all().forEach(language -> Highlighter.line(language, "a = f(1);"));
    assertThat(Files.readString(Path.of("/proc/self/maps"))).doesNotContain("libawt");
  }

  private static void assertOrderly(List<Span> spans, String line) {
    int at = 0;
    for (Span span : spans) {
      assertThat(span.start()).as(line).isBetween(at, span.end() - 1);
      at = span.end();
    }
    assertThat(at).as(line).isLessThanOrEqualTo(line.length());
  }
}
