package dev.jted.edit.conflict;

import static dev.jted.edit.Marked.assertEdit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jted.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResolutionTest {
  @ParameterizedTest
  @CsvSource({
    "'<<<<<<< a\no\n=======\nt\n>>>>>>> b\n', 'o\n', 't\n'",
    "'<<<<<<< a\no\n||||||| c\nb\n=======\nt\n>>>>>>> b\n', 'o\n', 't\n'",
    "'<<<<<<<\r\no\r\n|||||||\r\n=======\r\nt\n>>>>>>>\r\n', 'o\r\n', 't\n'",
    "'<<<<<<< a\n=======\nt\n>>>>>>> b\n', '', 't\n'",
    "'<<<<<<< a\no\n=======\n>>>>>>> b\n', 'o\n', ''",
    "'<<<<<<<<<< a\no\n=======\n==========\n>>>>>>> t\n>>>>>>>>>> b\n', 'o\n=======\n', '>>>>>>> t\n'",
    "'<<<<<<< a\no\n=======\n||||||| c\n=======\nt\n========\n>>>>>>> b\n', 'o\n=======\n', 't\n========\n'",
    "'<<<<<<< a\no\n|||||||\n<<<<<<<<< 1\n=========\n>>>>>>>>> 2\n=======\nt\n>>>>>>> b\n', 'o\n', 't\n'",
    "'<<<<<<< a\no\n|||||||\n<<<<<<< 1\n=======\n>>>>>>> 2\n=======\nt\n>>>>>>> b\n', 'o\n', 't\n'"
  })
  void onlyTheMarkersAndWhatIsNotTakenGo(String conflict, String ours, String theirs) {
    String before = "é\r\n‸" + conflict + "z";
    assertEdit(before, Resolution.OURS::apply, "é\r\n‸" + ours + "z");
    assertEdit(before, Resolution.THEIRS::apply, "é\r\n‸" + theirs + "z");
    assertEdit(before, Resolution.BOTH::apply, "é\r\n‸" + ours + theirs + "z");
  }

  @Test
  void theLastMarkerNeedsNoLineEnd() {
    assertEdit("<<<<<<< a\no\n=======\nt\n>>>>>>> b‸", Resolution.THEIRS::apply, "‸t\n");
  }

  @Test
  void ofTwoAdjacentConflictsOnlyTheCursorsIsResolved() {
    String conflict = "<<<<<<< a\no\n=======\nt\n>>>>>>> b\n";
    assertEdit(conflict + "‸" + conflict, Resolution.OURS::apply, conflict + "‸o\n");
    assertThatThrownBy(() -> assertEdit(conflict + "‸", Resolution.OURS::apply, ""))
        .hasMessage("The cursor is not in a conflict.");
  }

  @Test
  void anUnderlineThatCouldBeTheDividerIsNotGuessedAt() {
    String text = "‸<<<<<<< a\nInstall\n=======\n=======\nt\n>>>>>>> b\n";
    assertThatThrownBy(() -> assertEdit(text, Resolution.OURS::apply, ""))
        .hasMessageContaining("line 1 apart");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "Install\n=======\n",
        "<<<<<<< a\n=======\n",
        "<<<<<<< a\n>>>>>>> b\n",
        " <<<<<<< a\n=======\n>>>>>>> b\n",
        "<<<<<<<a\n=======\n>>>>>>> b\n",
        "<<<<<<< a\n========\n>>>>>>> b\n"
      })
  void lessThanAFullSetOfMarkersIsNoConflict(String text) {
    assertThat(ConflictParser.parse(Text.of(text))).isEmpty();
  }

  @Test
  void aConflictIsFoundAfterAStrayMarkerAndAcrossTheBlocksOfALongText() {
    String start = "<<<<<<< stray\n" + "x".repeat(65_518) + "\n";
    assertThat(ConflictParser.parse(Text.of(start + "<<<<<<< a\n=======\n>>>>>>> b\n")))
        .extracting(Conflict::from)
        .containsExactly((long) start.length());
  }
}
