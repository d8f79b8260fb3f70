package dev.jted.scripting;

import static dev.jted.scripting.Transforms.ORIGIN;
import static dev.jted.scripting.Transforms.apply;
import static dev.jted.scripting.Transforms.counting;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransformErrorsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          line + nope                            | :1:8 | 0  | ReferenceError: nope is not defined
          function transform(l) {¶  return x¶}   | :2:10| 0  | ReferenceError: x is not defined
          let n = 0; l => n++ ? nope : l         | :1:23| 1  | ReferenceError: nope is not defined
          const a = line; a + nope               | :1:21| 0  | ReferenceError: nope is not defined
          const a = nope; line                   | :1:11| -1 | ReferenceError: nope is not defined
          1 + JSON.parse(line)                   | :1:5 | 0  | SyntaxError
          l => { throw 'two\\nlines' }           | :1:8 | 0  | two lines
          new Map()                              | ""   | 0  | TypeError: The transform returned an object
          async l => l                           | ""   | 0  | TypeError: The transform returned a promise
          line.trim                              | ""   | 0  | TypeError: The transform returned a function
          const transform = 3                    | ""   | -1 | TypeError: transform is not a function
          """)
  void aFailureSaysWhatAndWhere(String source, String place, long inputLine, String message) {
    var failure =
        catchThrowableOfType(
            ScriptException.class, () -> apply(source.replace('¶', '\n'), "a", "b"));
    assertThat(failure).hasMessageStartingWith(message);
    assertThat(failure.place()).isEqualTo("test.js" + place);
    assertThat(failure.inputLine()).isEqualTo(inputLine);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          line +                              | :1:7 | SyntaxError: Expected an operand
          function transform(l) {¶ return ) } | :2:9 | SyntaxError: Expected an operand
          function (l) { l +* 1 }             | :1:19| SyntaxError: Expected an operand
          line.replace(/(/, '')               | :1:17| SyntaxError
          line) + (line                       | :1:5 | SyntaxError
          // only a comment                   | ""   | The script is empty
          function a() {} function b() {}     | ""   | The script has no transform
          """)
  void checkFindsWhatCannotRun(String source, String place, String message) {
    var transform = Transform.of(source.replace('¶', '\n'), "test.js");
    var failure = catchThrowableOfType(ScriptException.class, transform::check);
    assertThat(failure).hasMessageStartingWith(message);
    assertThat(failure.place()).isEqualTo("test.js" + place);
  }

  @Test
  void checkRunsNothing() throws ScriptException {
    var transform = Transform.of("throw 'ran'; line", "test.js");
    transform.check();
    assertThatThrownBy(() -> apply(transform, List.of())).hasMessage("ran");
  }

  @Test
  void aSourceNestedTooDeeplyEndsInAMessage() {
    assertThatThrownBy(() -> apply("(".repeat(200_000), "a")).hasMessageContaining("too deeply");
  }

  @Test
  void whatTheConsumerThrowsPassesThrough() {
    var thrown = new IllegalStateException();
    assertThatThrownBy(
            () ->
                Transform.of("line", "test.js")
                    .run(
                        ORIGIN,
                        counting(1),
                        (_, _) -> {
                          throw thrown;
                        }))
        .isSameAs(thrown);
  }

  @Test
  void aScriptCannotCatchAFailureToReadAhead() {
    var thrown = new IllegalStateException();
    record Failing(long number, String text, String previous, RuntimeException cause)
        implements Line {
      @Override
      public String next() {
        throw cause;
      }
    }
    var lines = List.of(new Failing(0, "a", "", thrown)).iterator();
    var transform = Transform.of("(l, n, c) => { try { return c.next } catch {} }", "test.js");
    assertThatThrownBy(() -> transform.run(ORIGIN, lines, (_, _) -> {})).isSameAs(thrown);
  }
}
