package dev.jted.edit.cursor;

import static dev.jted.edit.Marked.assertSelects;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.edit.State;
import dev.jted.edit.code.Brackets;
import dev.jted.edit.display.Row;
import dev.jted.edit.display.Rows;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MotionTest {
  private static final Rows.Shape UNWRAPPED = new Rows.Shape(4, Rows.NO_WRAP);

  private static Function<State, Selection> down(Rows.Shape shape, int times) {
    return start -> {
      State state = start;
      for (int i = 0; i < times; i++) {
        state =
            new State(
                state.text(),
                Motion.byRows(shape, 1).move(state),
                state.conventions(),
                state.syntax());
      }
      return state.selection();
    };
  }

  @Test
  void theColumnIsRememberedAcrossShortLinesTabsAndWideCharacters() {
    assertSelects("abcdef‸\na\n\t日本", down(UNWRAPPED, 2), "abcdef\na\n\t日‸本");
  }

  @Test
  void wrappedLinesAreWalkedRowByRow() {
    assertSelects("o‸ne two three", down(new Rows.Shape(4, 8), 1), "one two t‸hree");
  }

  @Test
  void wordsStopAtPunctuationAndLineEnds() {
    assertSelects("‸  größe.b", Motion.WORD_RIGHT::extend, "«  größe».b");
    assertSelects("a \n  ‸b", Motion.WORD_LEFT::move, "a \n‸  b");
  }

  @Test
  void homeAlternatesBetweenContentAndMargin() {
    assertSelects("  a‸", Motion.SMART_HOME::move, "  ‸a");
    assertSelects("  ‸a", Motion.SMART_HOME::move, "‸  a");
  }

  @Test
  void aStepOutOfASelectionLandsOnItsEdge() {
    assertSelects("a«bc»d", Motion.LEFT::move, "a‸bcd");
  }

  @Test
  void bracketsInStringsAreNotMatched() {
    assertSelects("‸(\")\")", Brackets::jump, "(\")\"‸)");
    assertSelects("{{}}‸", Brackets::jump, "‸{{}}");
  }

  @Test
  void cursorsAreAddedBelowAndOnEachSelectedLine() {
    assertSelects("a‸b\ncd", state -> Cursors.addVertically(state, UNWRAPPED, 1), "a‸b\nc‸d");
    assertSelects("a‸b", state -> Cursors.addVertically(state, UNWRAPPED, 1), "a‸b");
    assertSelects("«a\nbc\n»d", Cursors::perLine, "a‸\nbc‸\nd");
  }

  @Property(seed = "1", tries = 20)
  void rowsFoundDirectlyAreTheRowsReachedByStepping(@ForAll long seed) {
    var random = new Random(seed);
    String[] pieces = {"word ", "日本", "\t", "x", "\033", "🍕"};
    var line = new StringBuilder();
    for (int i = random.nextBoolean() ? 100 : 6_000; i > 0; i--) {
      line.append(pieces[random.nextInt(pieces.length)]);
    }
    var rows = new Rows(Text.of(line + "\nend"), new Rows.Shape(4, 40 + random.nextInt(80)));
    for (Row row = rows.at(0); !rows.isFinal(row); row = rows.step(row, 1)) {
      assertThat(rows.at(row.start())).isEqualTo(row);
      assertThat(rows.step(rows.step(row, 1), -1)).isEqualTo(row);
    }
  }
}
