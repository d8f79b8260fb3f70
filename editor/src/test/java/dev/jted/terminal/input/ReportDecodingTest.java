package dev.jted.terminal.input;

import static dev.jted.terminal.input.Keyboard.decode;
import static dev.jted.terminal.input.Keyboard.keys;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.terminal.input.Mouse.Action;
import dev.jted.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReportDecodingTest {
  @ParameterizedTest
  @CsvSource({
    "␛[<0;5;3M, PRESS",
    "␛[<32;5;3M, DRAG",
    "␛[<0;5;3m, RELEASE",
    "␛[<64;5;3M, WHEEL_UP",
    "␛[<65;5;3M, WHEEL_DOWN",
    "␛[<66;5;3M, WHEEL_LEFT",
    "␛[<67;5;3M, WHEEL_RIGHT",
    "␛[M %#, PRESS",
    "␛[M#%#, RELEASE"
  })
  void theMouseCountsFromZero(String report, Action action) {
    assertThat(decode(report)).containsExactly(new Mouse(action, 4, 2, false, false, false));
  }

  @Test
  void theMouseHasModifiersAndNoLimitOnItsColumn() {
    assertThat(decode("␛[<20;500;1M"))
        .containsExactly(new Mouse(Action.PRESS, 499, 0, true, false, true));
  }

  @Test
  void theBackgroundIsLightOrDark() {
    assertThat(decode("␛]11;rgb:efef/f1f1/f5f5␛\\␛]11;rgb:1e/1e/2e\007␛]11;rgb:f/f/f\007"))
        .containsExactly(
            new Input.Background(true), new Input.Background(false), new Input.Background(true));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "␛[?62;22c",
        "␛[>0;276;0c",
        "␛[?2026;2$y",
        "␛[4;1$y",
        "␛[12;40R",
        "␛[?5u",
        "␛[O",
        "␛[201~",
        "␛[99999999999999999999~",
        "␛[97;1:3u",
        "␛[99;9u",
        "␛[57358u",
        "␛[<2;1;1M",
        "␛]52;c;aGk=␛\\",
        "␛]11;rgb:zz/0/0␛\\",
        "␛P>|XTerm(379)␛\\",
        "␛_Gi=1;OK␛\\"
      })
  void whatWeDoNotUseIsSwallowedWhole(String sequence) {
    assertThat(decode("a" + sequence + "b")).isEqualTo(keys("a", "b"));
  }

  @Test
  void soIsAReplyOfAnyLength() {
    assertThat(decode("␛]52;c;" + "A".repeat(100_000) + "\007b")).isEqualTo(keys("b"));
  }

  @Test
  void theLastAnswerIsNoticed() {
    assertThat(new Keyboard().send("␛[?62;22c").deviceReplies).isOne();
  }

  @Test
  void aPasteIsVerbatim() {
    assertThat(decode("␛[200~a\r\n\021␛[A␛[20␛␛[201~b"))
        .containsExactly(new Paste(Text.of("a\r\n\021\033[A\033[20\033")), Key.parse("b"));
  }

  @Test
  void aPasteThatNeverEndsGivesWhatCame() {
    assertThat(decode("␛[200~abc␛[2")).containsExactly(new Paste(Text.of("abc\033[2")));
  }

  @Test
  void tenMegabytesAreOnePaste() {
    String text = "pizza 🍕\n".repeat(1_000_000);
    var typing = new Keyboard().send(Keyboard.bytes("␛[200~" + text + "␛[201~"), 4095);
    assertThat(typing.inputs).containsExactly(new Paste(Text.of(text)));
  }
}
