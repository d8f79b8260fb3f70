package dev.jted.terminal.input;

import static dev.jted.terminal.input.Keyboard.decode;
import static dev.jted.terminal.input.Keyboard.keys;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KeyDecodingTest {
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          Up,           ␛[A ␛OA ␛[1;1A ␛[1;129A ␛[57419u
          Shift+Up,     ␛[1;2A ␛[a ␛O2A ␛O1;2A
          Ctrl+Left,    ␛[1;5D ␛Od
          Alt+Right,    ␛[1;3C ␛␛[C
          Ctrl+Alt+Down, ␛[1;7B ␛␛Ob
          Home,         ␛[H ␛OH ␛[1~ ␛[7~
          Shift+End,    ␛[1;2F ␛[8$
          Ctrl+End,     ␛[1;5F ␛[8^
          Ctrl+Shift+Home, ␛[1;6H ␛[7@
          Ctrl+Delete,  ␛[3;5~ ␛[3^
          PgDn,         ␛[6~
          F1,           ␛OP ␛[P ␛[11~ ␛[[A
          Shift+F3,     ␛[1;2R ␛O2R ␛[13;2~ ␛[25~
          Shift+F7,     ␛[18;2~ ␛[31~
          Shift+F10,    ␛[34~
          Ctrl+Shift+F5, ␛[28^
          F6,           ␛[17~
          F12,          ␛[24~
          Shift+Tab,    ␛[Z ␛[9;2u ␛[27;2;9~
          Enter,        ␛OM ␛[13u ␛[57414u
          Shift+Enter,  ␛[13;2u ␛[27;2;13~
          Escape,       ␛ ␛[27u
          Backspace,    ␛[127;2u ␛[27;2;127~
          Ctrl+Backspace, ␛[127;5u ␛[27;5;8~
          Space,        ␛[27;2;32~
          Ctrl+Space,   ␛[32;5u
          Ctrl+S,       ␛[115;5u ␛[27;5;115~ ␛[115;69u ␛[1099::115;5u
          Ctrl+Shift+N, ␛[110;6u ␛[110:78;6u ␛[27;6;78~
          Ctrl+/,       ␛[47;5u ␛[27;5;47~ ␛[45:95;6u ␛[27;6;95~ ␛[46::47;5u ␛[47::91;5u
          Ctrl+.,       ␛[46;5u ␛[46::101;5u ␛[1102::46;5u
          Ctrl+Q,       ␛[59::113;5u ␛[47::113;5u ␛[3654::113;5u
          Ctrl+Y,       ␛[3633::121;5u
          Ctrl+Z,       ␛[122::121;5u ␛[1103::122;5u
          Alt+<,        ␛[44:60;4u ␛[1073:1041:44;4u
          Alt+N,        ␛n ␛[110;3u ␛[27;3;110~
          Alt+Shift+N,  ␛N ␛[110:78;4u ␛[27;4;78~
          Alt+Shift+O,  ␛O
          Alt+],        ␛] ␛[93;3u
          Alt+!,        ␛! ␛[49:33;4u ␛[33;4u ␛[27;4;33~
          Alt+É,        ␛é ␛[233;3u
          A,            A ␛[27;2;65~
          a,            a ␛[27;2;97~
          é,            é ␛[27;2;233~
          7,            7 ␛Ow ␛[57406u
          🍕,           🍕
          """)
  void aKeyIsTheSameFromEveryTerminalAndInAnyPieces(String key, String encodings) {
    for (String encoding : encodings.split(" ", -1)) {
      assertThat(decode(encoding)).as(encoding).isEqualTo(keys(key));
      assertThat(new Keyboard().send(Keyboard.bytes(encoding), 1).pause().inputs)
          .isEqualTo(keys(key));
    }
  }

  @Test
  void controlBytesAreChordsOrNamedKeys() {
    assertThat(decode("\023\021\037\0\t\b\177␛\177␛\023"))
        .map(Input::toString)
        .containsExactly(
            "Ctrl+S Ctrl+Q Ctrl+/ Ctrl+Space Tab Backspace Backspace Alt+Backspace Ctrl+Alt+S"
                .split(" "));
  }

  @Test
  void everyKindOfLineEndIsOneEnter() {
    assertThat(decode("\ra\nb\r\n\r\r"))
        .isEqualTo(keys("Enter", "a", "Enter", "b", "Enter", "Enter", "Enter"));
  }

  @Test
  void escapeWaitsBrieflyAndNothingElseWaitsAtAll() {
    var typing = new Keyboard().send("a␛[A");
    assertThat(typing.decoder.patienceMillis()).isZero();
    assertThat(typing.send("␛").decoder.patienceMillis()).isEqualTo(30);
    assertThat(typing.pause().send("j").inputs).isEqualTo(keys("a", "Up", "Escape", "j"));
  }

  @Test
  void quickEscapesAreEachAKey() {
    assertThat(decode("␛␛␛")).isEqualTo(keys("Escape", "Escape", "Escape"));
    assertThat(decode("␛␛j")).isEqualTo(keys("Escape", "Alt+J"));
    assertThat(decode("␛␛[I")).containsExactly(KeyCodes.ESCAPE, new Input.Focused());
  }

  @Test
  void aBrokenCharacterDoesNotTakeTheNextKeyWithIt() {
    byte[] bytes = {(byte) 0xF0, (byte) 0x9F, 'a', (byte) 0xFF, 'b'};
    assertThat(new Keyboard().send(bytes, 1).inputs).isEqualTo(keys("a", "b"));
  }

  @Test
  void aSequenceThatIsCutOffIsDropped() {
    assertThat(decode("␛[1;␛[B")).isEqualTo(keys("Down"));
    assertThat(new Keyboard().send("␛[1;").pause().send("A").inputs).isEqualTo(keys("A"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"␛[1;9D", "␛[1;13C", "␛[3;9~", "␛O9P", "␛[1;17A", "␛[1;33H", "␛[13;9u"})
  void aChordWithSuperHyperOrMetaIsNoOtherKey(String sequence) {
    assertThat(decode(sequence)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"␛[", "␛O", "␛]", "␛␛[", "␛[1;5"})
  void aSequenceThatHasBegunOutwaitsASlowLink(String start) {
    assertThat(new Keyboard().send(start).decoder.patienceMillis()).isEqualTo(1000);
  }

  @Test
  void whatFollowsAltAndAClosingBracketIsNotTakenForAReply() {
    assertThat(decode("␛]ab")).isEqualTo(keys("Alt+]", "a", "b"));
  }
}
