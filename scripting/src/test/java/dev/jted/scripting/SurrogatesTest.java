package dev.jted.scripting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables ¶ parts lines, and © is the invalid byte A9, which 💩 also ends in. */
class SurrogatesTest {
  @AutoClose private final FakeEditor editor = new FakeEditor();

  private static String text(String cell) {
    return cell.replace('©', '\uDCA9').replace('¶', '\n');
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          line.slice(2)                              | a💩b             | �b
          line.slice(0, 2)                           | a💩b             | a�
          line.split('')                             | 💩               | �¶�
          line.split('').reverse().join('')          | a💩              | ��a
          context.previous?.slice(1) ?? line         | 💩¶b             | 💩¶�
          line.replace(/a/, m => '💩'[1])            | a                | �
          '\\ud83d\\udca9'[1]                        | a                | �
          JSON.parse(line)                           | "\\udca9"        | �
          line.slice(1)                              | a©¶💩            | ©¶�
          line.toUpperCase()                         | a💩©             | A💩©
          line + line                                | 💩©              | 💩©💩©
          line.replace('💩', '')                     | 💩©              | ©
          context.next ?? context.previous           | ©¶💩             | 💩¶©
          let first; (first ??= line)                | ©¶b¶c            | ©¶©¶©
          line + '\\udca9'                           | a                | a©
          String.fromCharCode(0xDC00 + 0xA9)         | a                | ©
          """)
  void aHalfIsReplacedAndAByteIsKept(String source, String input, String output)
      throws ScriptException {
    assertThat(String.join("\n", Transforms.apply(source, text(input).split("\n", -1))))
        .isEqualTo(text(output));
  }

  @Test
  void aHalfBesideTheByteThatItLooksLikeIsAnErrorOnItsLine() {
    var failure =
        catchThrowableOfType(
            ScriptException.class, () -> Transforms.apply("line.slice(2)", "ok", text("a💩©")));
    assertThat(failure).hasMessageContaining("cut a character in two");
    assertThat(failure.inputLine()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          buffer.text = buffer.text.slice(1)           | 💩¶    | �¶
          buffer.replace(0, 0, buffer.line(0)[1])      | 💩¶    | �💩¶
          buffer.lines = [buffer.line(0)[1]]           | 💩¶    | �¶
          buffer.transform(l => l.slice(1))            | 💩¶    | �¶
          editor.create(buffer.text.slice(1))          | 💩¶    | �¶
          buffer.text += 'x'                           | 💩©¶   | 💩©¶x
          buffer.lines = buffer.lines.reverse()        | 💩¶©¶  | ©¶💩¶
          editor.create(buffer.text)                   | 💩©¶   | 💩©¶
          """)
  void theConsoleDoesTheSame(String source, String before, String after) {
    editor.texts.set(0, new StringBuilder(text(before)));
    editor.evaluate(source);
    assertThat(editor.texts.getLast()).hasToString(text(after));
  }

  @Test
  void theConsoleRefusesWhatItCannotTellApart() {
    editor.texts.set(0, new StringBuilder(text("💩©¶")));
    assertThatThrownBy(() -> editor.evaluate("buffer.text = buffer.text.slice(1)"))
        .hasMessageContaining("cut a character in two");
    assertThat(editor.text(0)).isEqualTo(text("💩©¶"));
  }

  @Test
  void aHalfIsNotPrintedAsAByte() {
    editor.evaluate("console.log('💩'[1])");
    assertThat(editor.printed).containsExactly("�");
  }
}
