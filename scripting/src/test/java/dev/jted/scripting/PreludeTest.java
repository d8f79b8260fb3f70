package dev.jted.scripting;

import static dev.jted.scripting.Transforms.apply;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables ¶ is a line end. */
class PreludeTest {
  private static final String LIB =
      """
      const shout = s => s.toUpperCase();
      function first(row) { return csv.parse(row)[0][0] }
      String.prototype.twice = function () { return this + this };
      const fail = () => nope;
      String.prototype.unit = 'kg';
      """;

  @TempDir private Path settings;

  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      quoteCharacter = '§',
      textBlock =
          """
          a,b¶1,2                 » [["a","b"],["1","2"]]
          "a,1","b""c",¶"x¶y",,"" » [["a,1","b\\"c",""],["x\\ny","",""]]
          a;b¶1,5;2,5¶3;4,25      » [["a","b"],["1,5","2,5"],["3","4,25"]]
          "a,b,c"|d¶e|f           » [["a,b,c","d"],["e","f"]]
          §a, b\tc¶d\te§          » [["a, b","c"],["d","e"]]
          §Lee, Bo\t29¶Ng, Al\t41§ » [["Lee, Bo","29"],["Ng, Al","41"]]
          Ann;1,50¶Bo;2,25        » [["Ann","1,50"],["Bo","2,25"]]
          Report¶¶a;b¶1;2         » [["a","b"],["1","2"]]
          sep=;¶a;b               » [["a","b"]]
          a, "b,c"                » [["a","b,c"]]
          §a\tb¶"x" y\t2§         » [["a","b"],["\\"x\\" y","2"]]
          a¶b;c¶d                 » [["a"],["b;c"],["d"]]
          a¶b,c                   » [["a"],["b","c"]]
          1,2,3;4                 » [["1","2","3;4"]]
          one¶""                  » [["one"],[""]]
          one¶¶5" nail            » [["one"],[""],["5\\" nail"]]
          """)
  void csvIsParsedAndFormattedAsItCame(String table, String rows) throws ScriptException {
    String[] lines = table.split("¶", -1);
    assertThat(apply("JSON.stringify(csv.parse(text))", lines)).containsExactly(rows);
    assertThat(apply("JSON.stringify(csv.parse(csv.format(csv.parse(text))))", lines))
        .containsExactly(rows);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      quoteCharacter = '§',
      textBlock =
          """
          csv.format([[1, null, 'a,b', 'q"']])          » x       » 1,,"a,b","q\"""
          csv.format(csv.parse(line))                   » a;b¶c,d,e;f » a;b¶c,d,e;f
          csv.format(csv.parse(text).reverse())         » T¶¶a;b¶1;2 » T¶¶1;2¶a;b
          csv.format(csv.parse(text, ':'), ',')         » a:b,c   » a,"b,c"
          csv.parse('a,"b"\\r\\nc,d\\r\\n').join('/')   » x       » a,b/c,d
          lines.flatMap(csv.parse).length               » a,b¶c,d » 2
          btoa(line) + atob(' aGk= ') + atob('6Q')      » é!      » 6SE=hié
          new TextEncoder().encode(line).join()         » é       » 195,169
          new TextDecoder().decode(Uint8Array.of(195, 169)) » x   » é
          eval('btoa(line)')                            » a       » YQ==
          typeof atob + typeof globalThis.csv           » x       » functionobject
          shout(line)                                   » a       » A
          first(line)                                   » "a,b",c » a,b
          line.twice()                                  » a       » aa
          line + line.unit                              » 5       » 5kg
          lines.map(shout)                              » a¶b     » A¶B
          const shout = s => s + '!'; shout(first(line)) » a      » a!
          """)
  void aHelperIsThereForAScriptThatNamesIt(String source, String input, String output)
      throws IOException, ScriptException {
    assertThat(apply(withLib(LIB, source), List.of(input.split("¶"))))
        .containsExactly(output.split("¶"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      quoteCharacter = '§',
      textBlock =
          """
          csv.parse('a\\n"b,c')  » Line 2 of the CSV opens a quote that is never closed
          csv.parse('"a"b,c')    » Line 1 of the CSV has text after a closing quote
          csv.parse(lines)       » takes a string
          csv.parse(line, '')    » A CSV separator is
          csv.format(['a'])      » an array of rows
          btoa('🍕')             » btoa takes bytes, and 🍕 is none
          atob('a=b')            » has no = there
          atob('abcde')          » cut short
          """)
  void badInputToAHelperIsNamed(String source, String cause) {
    assertThatThrownBy(() -> apply(source, "x")).hasMessageContaining(cause);
  }

  @Test
  void aScriptThatNamesNoHelperRunsNone() throws IOException, ScriptException {
    String source = "let n = 0; Object.keys(globalThis).join() + String(n++)";
    assertThat(apply(withLib("Object, String; throw 'ran'", source), List.of("a")))
        .containsExactly("0");
  }

  @Test
  void aFailureInTheLibIsPlacedThere() {
    var thrown =
        catchThrowableOfType(
            ScriptException.class, () -> apply(withLib(LIB, "fail()"), List.of("a")));
    assertThat(thrown.place()).isEqualTo("lib.js:4:20");
    var unparsed =
        catchThrowableOfType(
            ScriptException.class, () -> apply(withLib("\nconst f = )", "f()"), List.of("a")));
    assertThat(unparsed.place()).isEqualTo("lib.js:2:11");
  }

  @Test
  void theConsoleHasTheSameHelpers() throws IOException {
    Path lib = Files.writeString(settings.resolve("lib.js"), LIB);
    try (var editor = new FakeEditor();
        var console = new Console(editor, Runnable::run, lib)) {
      assertThat(console.evaluate("shout(btoa('a')).length", "").join()).isEqualTo("4");
      assertThat(console.evaluate("first('abc,d').length", "").join()).isEqualTo("3");
    }
  }

  private Transform withLib(String lib, String source) throws IOException {
    return Transform.of(source, "test.js")
        .withLib(Files.writeString(settings.resolve("lib.js"), lib));
  }
}
