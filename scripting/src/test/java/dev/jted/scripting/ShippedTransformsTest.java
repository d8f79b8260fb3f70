package dev.jted.scripting;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the table ¶ parts lines, ␛ is Escape and a backslash starts a Java escape. */
class ShippedTransformsTest {
  @TempDir private Path noneOfTheUsers;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '\'',
      textBlock =
          """
          trim          | ' a b\\t'                     | a b
          sort          | b¶B¶10¶9¶¶a                   | ¶10¶9¶B¶a¶b
          sort          | 🍕¶ｱ¶é¶z¶ｱ                    | z¶é¶ｱ¶ｱ¶🍕
          sort          | \uDCFF¶a🍕¶aｱ¶\uDC80          | aｱ¶a🍕¶\uDC80¶\uDCFF
          reverse       | a¶¶b                          | b¶¶a
          count         | b¶a¶a¶c                       | '      2 a¶      1 b¶      1 c'
          sum           | 0.1¶¶ .2¶+3.                  | 3.3
          sum           | 9007199254740993¶1e3¶-25e-1   | 9007199254741990.5
          sum           | 1.50¶-1.55                    | -0.05
          align         | '  a bb c¶¶ccc\\td'            | '  a    bb  c¶¶  ccc  d'
          align         | 日本 x¶e\u0301 y¶🍕 z          | 日本  x¶e\u0301     y¶🍕    z
          trim-end      | ' a '                         | ' a'
          dedupe        | a¶b¶a¶¶¶b                     | a¶b¶
          drop-blank    | a¶ ¶b                         | a¶b
          squeeze-blank | ¶¶a¶¶ ¶b                      | ¶a¶¶b
          number        | a¶b                           | '     1\\ta¶     2\\tb'
          expand-tabs   | \\ta\\tbcde\\tf               | '    a   bcde    f'
          camel-case    | get_my_name MAX_SIZE _own     | getMyName MAX_SIZE _own
          snake-case    | parseHTTPHeader Type          | parse_http_header Type
          json-field    | {"message":"a"}¶{}¶¶{"message":[1]} | a¶[1]
          json-field    | {"message":12345678901234567890}¶{"message":-1.10E+400} | 12345678901234567890¶-1.10E+400
          json-field    | {"message":{"b":[1.0,"#2 $3"],"1":null}}¶{"message":true} | {"b":[1.0,"#2 $3"],"1":null}¶true
          json-pretty   | {"a":1.50e0}                  | {\\n  "a": 1.50e0\\n}
          json-pretty   | [12345678901234567890]        | [\\n  12345678901234567890\\n]
          printable     | é\\0\\t␛🍕\uDCFF\\177         | é\\t🍕
          strip-ansi    | ␛[1;31ma␛(B␛[m␛]0;title\\7b␛[?25l | ab
          replay-ansi   | HELLO THIS IS THE TEST␛[16D                ␛[16D | HELLO
          replay-ansi   | 10%\\r␛[32m100%␛[m¶ab\\bc     | 100%¶ac
          replay-ansi   | abcdef␛[3G␛[K!␛[2C🍕          | ab!  🍕
          ansi-to-html  | <a>&␛[2J                      | &lt;a&gt;&amp;
          ansi-to-html  | ␛[1;31ma¶b␛[0mc               | <span style="color:#cd0000;font-weight:bold">a</span>¶<span style="color:#cd0000;font-weight:bold">b</span>c
          ansi-to-html  | ␛[38;5;208;48;5;244ma         | <span style="color:#ff8700;background-color:#808080">a</span>
          ansi-to-html  | ␛[38;2;1;2;3ma␛[38:2::4:5:6mb␛[39mc | <span style="color:#010203">a</span><span style="color:#040506">b</span>c
          """)
  void aShippedTransformDoesWhatItsNameSays(String name, String input, String output)
      throws ScriptException {
    String source = new Library(noneOfTheUsers).find(name).orElseThrow().source();
    assertThat(Transforms.apply(source, lines(input))).containsExactly(lines(output));
  }

  private static String[] lines(String cell) {
    return cell.translateEscapes().replace('␛', '\033').split("¶", -1);
  }
}
