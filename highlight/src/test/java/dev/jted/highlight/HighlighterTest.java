package dev.jted.highlight;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.highlight.textmate.Deadline;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class HighlighterTest {
  private static final String CODE = "int x;";
  private static final Span AS_CODE = new Span(0, 3, Kind.TYPE);
  private static final Span AS_COMMENT = new Span(0, 6, Kind.COMMENT);

  @Property(seed = "1", tries = 100)
  void afterAnyEditsTheSpansAreThoseOfAFreshPass(@ForAll long seed) {
    var random = new Random(seed);
    String language = List.of("c", "cpp", "tsx", "python", "php", "toml").get(random.nextInt(6));
    var document = new Document(language, Noise.lines(random, 1 + random.nextInt(4000)));
    for (int step = 0; step < 60; step++) {
      int line = random.nextInt(document.lines.size());
      int scale = random.nextInt(6) == 0 ? 700 : 3;
      switch (random.nextInt(4)) {
        case 0 ->
            document.replace(
                line,
                1 + random.nextInt(Math.min(scale, document.lines.size() - line)),
                Noise.lines(random, 1 + random.nextInt(scale)));
        case 1 -> document.runOneTask();
        default -> document.spans(line);
      }
    }
    List<List<Span>> expected = Colours.freshPass(document.language, document.lines);
    for (int i = 0, first = random.nextInt(expected.size()); i < expected.size(); i++) {
      int line = (first + i) % expected.size();
      assertThat(document.settledSpans(line)).isEqualTo(expected.get(line));
    }
  }

  @Test
  void aKeystrokeLexesOneLineWhereverItIsAndWhateverElseIsShown() {
    var document = new Document("c", Collections.nCopies(100_000, CODE));
    int[] shown = {0, 1, 127, 128, 50_000, 99_998, 99_999};
    for (int pass = 0; pass < 2; pass++) {
      for (int line : shown) {
        document.settledSpans(line);
      }
    }
    for (int edited : new int[] {127, 99_998}) {
      document.lexed = 0;
      document.replace(edited, 1, List.of("int xy;"));
      for (int line : shown) {
        assertThat(document.spans(line)).startsWith(AS_CODE);
      }
      assertThat(document.lexed).isEqualTo(1);
      assertThat(document.tasks).isEmpty();
    }
  }

  @Test
  void aFarLineIsGuessedAtOnceAndPutRightInTheBackground() {
    var document = new Document("c", Collections.nCopies(200_000, CODE));
    document.replace(0, 1, List.of("/*"));
    assertThat(document.spans(199_999)).startsWith(AS_CODE);
    assertThat(document.lexed).isLessThanOrEqualTo(2 * Chunk.LINES);
    document.runAllTasks();
    assertThat(document.spans(199_999)).containsExactly(AS_COMMENT);
  }

  @Test
  void openingACommentAtTheTopLeavesTheRestToTheBackgroundWhichStopsWhereItCloses() {
    var document = new Document("c", Collections.nCopies(100_000, CODE));
    document.replace(5000, 1, List.of("/* */"));
    document.spans(0);
    document.settledSpans(99_999);
    document.lexed = 0;
    document.replace(0, 1, List.of("/*"));
    assertThat(document.spans(1)).containsExactly(AS_COMMENT);
    assertThat(document.spans(99_999)).startsWith(AS_CODE);
    assertThat(document.lexed).isLessThanOrEqualTo(2 * Chunk.LINES);
    document.runAllTasks();
    assertThat(document.lexed).isBetween(5000, 5000 + Chunk.LINES);
  }

  @Test
  void longLinesAreSpreadOverSeveralFrames() {
    var document = new Document("c", Collections.nCopies(100, "/* " + "x".repeat(10_000)));
    document.replace(99, 1, List.of(CODE));
    document.spans(99);
    assertThat(document.lexed).isLessThan(10);
    assertThat(document.settledSpans(99)).containsExactly(AS_COMMENT);
  }

  @Test
  void aGuessIsNeverGivenAsKnown() {
    var document = new Document("c", Collections.nCopies(10_000, CODE));
    document.replace(0, 1, List.of("/*"));
    assertThat(document.highlighter.knownSpans(9999, CODE)).isEmpty();
    assertThat(document.highlighter.contextAt(9999, CODE, 0)).isEmpty();
    document.runAllTasks();
    assertThat(document.highlighter.knownSpans(9999, CODE)).contains(List.of(AS_COMMENT));
  }

  @Test
  void aBlockingHighlighterKnowsAFarLineAtOnce() {
    var lines = new ArrayList<>(Collections.nCopies(100_000, CODE));
    lines.set(0, "/*");
    var highlighter = Highlighter.blocking(Languages.detect("a.c", ""), new Snapshot(lines));
    assertThat(highlighter.knownSpans(99_999, CODE)).contains(List.of(AS_COMMENT));
  }

  @Test
  void closingStopsTheBackground() {
    var document = new Document("c", Collections.nCopies(100_000, CODE));
    document.spans(99_999);
    document.lexed = 0;
    document.highlighter.close();
    document.runAllTasks();
    assertThat(document.lexed).isZero();
  }

  /** A highlighted text whose tasks, of both threads, run only when the test says so. */
  private static final class Document {
    final Queue<Runnable> tasks = new ArrayDeque<>();
    final Language language;
    final Highlighter highlighter;
    List<String> lines;
    int lexed;

    Document(String language, List<String> lines) {
      this.language = Languages.named(language).orElseThrow();
      this.lines = lines;
      highlighter =
          new Highlighter(
              this.language,
              this::countingLexer,
              Deadline.interactive(),
              new Snapshot(lines),
              tasks::add,
              tasks::add);
    }

    private Lexer countingLexer(Deadline deadline) {
      Lexer lexer = language.newLexer(deadline);
      return (line, before, spans) -> {
        lexed++;
        return lexer.lex(line, before, spans);
      };
    }

    void replace(int first, int count, List<String> replacement) {
      lines = new ArrayList<>(lines);
      lines.subList(first, first + count).clear();
      lines.addAll(first, replacement);
      highlighter.edited(new Snapshot(lines), first, count - 1, replacement.size() - 1);
    }

    List<Span> spans(int line) {
      return highlighter.spans(line, lines.get(line));
    }

    /** Asks again after every post to the owner, as an editor that redraws does. */
    List<Span> settledSpans(int line) {
      List<Span> spans = spans(line);
      while (runOneTask()) {
        spans = spans(line);
      }
      return spans;
    }

    boolean runOneTask() {
      Runnable task = tasks.poll();
      if (task != null) {
        task.run();
      }
      return task != null;
    }

    void runAllTasks() {
      while (!tasks.isEmpty()) {
        runOneTask();
      }
    }
  }
}
