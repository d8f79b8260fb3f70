package dev.jted.highlight;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.highlight.textmate.Deadline;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.junit.jupiter.api.Test;

/** What the owner shows of a line that it has no time for, and who lexes it then. */
class GrammarTimingTest {
  private static final Language C = Languages.detect("a.c", "");

  private final Queue<Runnable> background = new ArrayDeque<>();
  private final Queue<Runnable> owner = new ArrayDeque<>();

  @Test
  void aLineIsPlainUntilTheBackgroundHasLexedItWhichStartsAfterTheFrame() {
    Highlighter highlighter = alwaysTooSlow("int a;");
    assertThat(highlighter.spans(0, "int a;")).isEmpty();
    assertThat(highlighter.knownSpans(0, "int a;")).isEmpty();
    assertThat(background).isEmpty();
    finishTasks();
    assertThat(highlighter.spans(0, "int a;")).startsWith(new Span(0, 3, Kind.TYPE));
    assertThat(highlighter.contextAt(0, "int a;", 0)).isEmpty();
  }

  @Test
  void anEditedLineKeepsItsColoursMeanwhileButIsNotKnown() {
    Highlighter highlighter = alwaysTooSlow("a \"b\"");
    highlighter.spans(0, "a \"b\"");
    finishTasks();
    highlighter.edited(new Snapshot(List.of("a //\"b\"")), 0, 0, 0);
    assertThat(highlighter.spans(0, "a //\"b\"")).containsExactly(new Span(4, 7, Kind.STRING));
    assertThat(highlighter.knownSpans(0, "a //\"b\"")).isEmpty();
    finishTasks();
    assertThat(highlighter.spans(0, "a //\"b\"")).containsExactly(new Span(2, 7, Kind.COMMENT));
  }

  @Test
  void rowsOfATextThatWasEditedMeanwhileAreDropped() {
    Highlighter highlighter = alwaysTooSlow("int a;");
    highlighter.spans(0, "int a;");
    owner.remove().run();
    background.remove().run();
    highlighter.edited(new Snapshot(List.of("// a")), 0, 0, 0);
    finishTasks();
    assertThat(highlighter.knownSpans(0, "// a")).isEmpty();
    finishTasks();
    assertThat(highlighter.knownSpans(0, "// a")).contains(List.of(new Span(0, 4, Kind.COMMENT)));
  }

  private Highlighter alwaysTooSlow(String line) {
    return new Highlighter(
        C,
        deadline ->
            deadline.mayBlock()
                ? C.newLexer(deadline)
                : (text, before, spans) -> {
                  throw new Deadline.Missed();
                },
        Deadline.interactive(),
        new Snapshot(List.of(line)),
        background::add,
        owner::add);
  }

  private void finishTasks() {
    while (!owner.isEmpty() || !background.isEmpty()) {
      (owner.isEmpty() ? background : owner).remove().run();
    }
  }
}
