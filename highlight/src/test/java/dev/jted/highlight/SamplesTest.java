package dev.jted.highlight;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A new language needs a file in {@code samples}, with "A comment" in a comment if it has them. */
class SamplesTest {
  private static final String LANGUAGES = "dev.jted.highlight.Languages#all";

  @ParameterizedTest
  @MethodSource(LANGUAGES)
  void everyLanguageHasASampleThatIsDetectedAndColoured(Language language) throws IOException {
    List<String> lines = sample(language);
    List<List<Span>> spans = Colours.freshPass(language, lines);
    assertThat(spans.stream().flatMap(List::stream).anyMatch(span -> span.kind() != Kind.COMMENT))
        .isEqualTo(!language.equals(Languages.PLAIN));
    if (language.comment().isPresent()) {
      int line = lineOfComment(lines);
      assertThat(contextAt(language, lines, line)).isEqualTo(Context.Kind.COMMENT);
    }
  }

  @ParameterizedTest
  @MethodSource(LANGUAGES)
  void theCommentsOfAnEntryAreThoseOfItsColours(Language language) throws IOException {
    for (Comment comment :
        Stream.concat(language.lineComment().stream(), language.blockComment().stream()).toList()) {
      var lines = new ArrayList<>(sample(language));
      int line = lineOfComment(lines);
      String margin =
          " ".repeat(lines.get(line).length() - lines.get(line).stripLeading().length());
      lines.set(line, margin + comment.open() + " A comment " + comment.close());
      assertThat(contextAt(language, lines, line))
          .as(lines.get(line))
          .isEqualTo(Context.Kind.COMMENT);
    }
  }

  private static int lineOfComment(List<String> lines) {
    return lines.indexOf(
        lines.stream().filter(line -> line.contains("A comment")).findFirst().orElseThrow());
  }

  private static Context.Kind contextAt(Language language, List<String> lines, int line) {
    String text = lines.get(line);
    return Highlighter.blocking(language, new Snapshot(lines))
        .contextAt(line, text, text.indexOf("comment"))
        .orElseThrow()
        .kind();
  }

  private static List<String> sample(Language language) throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/samples"))) {
      return Files.readAllLines(
          files
              .filter(file -> Languages.detect(file.toString(), "").equals(language))
              .findFirst()
              .orElseThrow(() -> new AssertionError("no sample is detected as " + language)));
    }
  }
}
