package dev.jted.edit.code;

import static dev.jted.edit.Marked.assertEdit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.edit.Completion;
import dev.jted.edit.Conventions;
import dev.jted.edit.Edit;
import dev.jted.edit.Marked;
import dev.jted.edit.State;
import dev.jted.edit.cursor.Motion;
import dev.jted.text.Text;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypingTest {
  private static Function<State, Edit> type(String typed) {
    return state -> Typing.type(state, typed, AddedPairs.NONE).edit();
  }

  @Test
  void typingReplacesEverySelection() {
    assertEdit("«ab» c‸ «d»", type("é"), "é‸ cé‸ é‸");
  }

  @Test
  void enterKeepsTheIndentationAndOpensABlock() {
    assertEdit("\t a‸ b", Typing::newline, "\t a\n\t ‸b");
    assertEdit("  f {‸}", Typing::newline, "  f {\n    ‸\n  }");
    assertEdit(" ‸ a", Typing::newline, " \n ‸ a");
    assertEdit("  ‸", Typing::newline, "\n  ‸");
  }

  @Test
  void aClosingBraceLinesUpWithItsBlock() {
    assertEdit("  f {\n    a\n    ‸", type("}"), "  f {\n    a\n  }‸");
  }

  @Test
  void tabTypesTheBuffersIndentation() {
    assertEdit(Conventions.DEFAULT, "a‸", Typing::tab, "a\t‸");
    assertEdit("a‸", Typing::tab, "a ‸");
    assertEdit("«a\n\nb\n»c", Typing::tab, "«  a\n\n  b\n»c");
  }

  @Test
  void backspaceTakesAWholeGraphemeLineEndOrLevel() {
    assertEdit("a👩‍👩‍👧‸", Typing::backspace, "a‸");
    assertEdit("a\r\n‸b", Typing::backspace, "a‸b");
    assertEdit("    ‸a", Typing::backspace, "  ‸a");
    assertEdit("‸a", Typing::backspace, "‸a");
  }

  @ParameterizedTest
  @CsvSource({
    "ที่, ที",
    "ที, ท",
    "ท, ''",
    "น้ำ, น้",
    "कि, क",
    "क्ष, क्",
    "கொ, க",
    "بَ, ب",
    "𑀓𑀸, 𑀓"
  })
  void backspaceTakesAMarkAloneWhereItIsTypedAlone(String typed, String left) {
    assertEdit("a" + typed + "‸", Typing::backspace, "a" + left + "‸");
  }

  @ParameterizedTest
  @ValueSource(strings = {"👍🏽", "🇹🇭", "❤️", "1️⃣", "e\u0301", "и\u0306", "\u1112\u1161\u11AB"})
  void backspaceTakesEmojiAndComposedLettersWhole(String typed) {
    assertEdit("ที่" + typed + "‸", Typing::backspace, "ที่‸");
  }

  @Test
  void deletionsThatOverlapMerge() {
    assertEdit("one tw‸o‸", Motion.WORD_LEFT::delete, "one ‸");
  }

  @Test
  void completionOffersNearerWordsFirstAndFillsEveryCursor() {
    State state = Marked.parse("alpha alps al‸ also", Marked.CODE);
    assertThat(Completion.candidates(state, List.of(Text.of("alto beta"))))
        .containsExactly("alps", "alpha", "also", "alto");
    assertEdit("al‸ a‸", s -> Completion.accept(s, "alps"), "alps‸ alps‸");
  }
}
