package dev.jted.edit;

import static dev.jted.edit.Marked.assertEdit;

import org.junit.jupiter.api.Test;

class LetterCaseTest {
  @Test
  void aBareCursorTakesItsWordAndStaysWhereItIs() {
    assertEdit("a w‸or‸d b", LetterCase::upper, "a W‸OR‸D b");
  }

  @Test
  void aSelectionStaysOnItsTextWhenThatGrows() {
    assertEdit("«ŉ straße» «ŉ»", LetterCase::upper, "«ʼN STRASSE» «ʼN»");
    assertEdit("«ΟΔΟΣ É»", LetterCase::lower, "«οδος é»");
  }

  @Test
  void invalidBytesAndLineEndsStay() {
    assertEdit("«a\udce9\r\nb\udcff»", LetterCase::upper, "«A\udce9\r\nB\udcff»");
  }
}
