package dev.jted.edit;

import static dev.jted.edit.Marked.assertEdit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.edit.code.Comments;
import dev.jted.edit.code.Indenting;
import dev.jted.text.Text;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class LineEditsTest {
  @Test
  void movingTheLastLineUpKeepsTheMissingFinalNewline() {
    assertEdit("a\nb‸", moving(true), "b‸\na");
  }

  @Test
  void movedLinesLeaveTheirLineEndsInPlace() {
    assertEdit("«a\r\nb\n»c\nd", moving(false), "c\r\n«a\nb\n»d");
  }

  @Test
  void linesStopAtTheEnds() {
    assertEdit("a‸\nb", moving(true), "a‸\nb");
    assertEdit("a\nb‸\n", moving(false), "a\nb‸\n");
  }

  @Test
  void duplicateTakesTheLineOrTheSelection() {
    assertEdit("‸a", LineEdits::duplicate, "a\n‸a");
    assertEdit("x«ab»", LineEdits::duplicate, "xab«ab»");
  }

  @Test
  void deletingTheLastLineTakesTheLineEndBeforeIt() {
    assertEdit("a‸\nb\nc‸", LineEdits::delete, "‸b‸");
  }

  @Test
  void joinLeavesOneSpace() {
    assertEdit("‸a\n    b\nc", LineEdits::join, "‸a b\nc");
    assertEdit("«a\n\n b»", LineEdits::join, "«a b»");
    assertEdit("‸a\n", LineEdits::join, "‸a\n");
  }

  @Test
  void sortTakesTheSelectionOrElseEverything() {
    assertEdit("z\n«c\nb»\na", LineEdits::sort, "z\n«b\nc»\na");
    assertEdit("‸b\na\n", LineEdits::sort, "‸a\nb\n");
  }

  @Test
  void outdentTakesOneLevelOfEitherKind() {
    assertEdit("«\ta\n   b\nc»", Indenting::outdent, "«a\n b\nc»");
  }

  @Test
  void indentationIsDetectedPastBlockComments() {
    assertThat(Indentation.detect(Text.of("/*\n * a\n */\nf {\n    g {\n        h\n")))
        .contains("    ");
    assertThat(Indentation.detect(Text.of("/*\n * a\n */\nf {\n\tg\n"))).contains("\t");
    assertThat(Indentation.detect(Text.of("plain\n"))).isEmpty();
    assertThat(Indentation.detect(Text.of("A = '''\na:\n  b:\n    c\n'''\nif a:\n    b\n")))
        .contains("    ");
  }

  @Test
  void commentsGoInAtTheShallowestDepthAndComeOutAgain() {
    assertEdit("«  a\n\n    b»", Comments::toggle, "«  // a\n\n  //   b»");
    assertEdit("«  // a\n\n  //   b»", Comments::toggle, "«  a\n\n    b»");
  }

  @Test
  void tidyingTouchesOnlyChangedLines() {
    Text text = Text.of("old  \nnew \nlast");
    assertThat(Tidying.of(Text.of("old  \n"), text, true, "\n", false).apply(text))
        .hasToString("old  \nnew\nlast\n");
  }

  private static Function<State, Edit> moving(boolean up) {
    return state -> LineMove.of(state, up, line -> new Block(line, line)).edit();
  }
}
