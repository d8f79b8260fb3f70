package dev.jted.scripting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConsoleTest {
  @AutoClose private final FakeEditor editor = new FakeEditor();

  private String failureOf(String source) {
    var failure = (ScriptException) catchThrowable(() -> editor.evaluate(source)).getCause();
    return failure.place() + " " + failure.getMessage();
  }

  @Test
  void variablesLastEvenPastAnError() {
    assertThat(editor.evaluate("let a = 1; function next() { return ++a }")).isEmpty();
    failureOf("next(); nope");
    assertThat(editor.evaluate("next()")).isEqualTo("3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      quoteCharacter = '"',
      textBlock =
          """
          [null, undefined, -0, 1n, Symbol('s'), /a/g] -> [ null, undefined, -0, 1n, Symbol(s), /a/g ]
          'it\\'s\\x1b' -> 'it\\'s\\x1B'
          {a: 1, 'b c': {d: {e: {f: 1}}}} -> { a: 1, 'b c': { d: { e: [Object] } } }
          [new Set([1]), new Map([['k', []]])] -> [ Set(1) { 1 }, Map(1) { 'k' => [] } ]
          class P { x = 1 }; [P, new P, Math.max] -> [ [class P], P { x: 1 }, [Function: max] ]
          const o = {get a() { throw 1 }}; o.self = o -> { a: [Getter], self: [Circular] }
          new Date(0) -> 1970-01-01T00:00:00.000Z
          Object.create(Map.prototype) -> [Map]
          (async () => 1)() -> Promise { 1 }
          """)
  void valuesAreReadable(String source, String shown) {
    assertThat(editor.evaluate(source)).isEqualTo(shown);
  }

  @Test
  void hugeValuesAreCut() {
    assertThat(editor.evaluate("Array(1e6).fill(7)")).contains("999900 more items");
    assertThat(editor.evaluate("'x'.repeat(1e6)")).endsWith("990000 more characters");
    assertThat(editor.evaluate("Array(99).fill(Array(99).fill(Array(99).fill(1)))"))
        .hasSizeLessThan(50_000);
  }

  @Test
  void errorsHaveTheirPlaceInWhatTheUserWrote() {
    assertThat(failureOf("1;\n  nope"))
        .isEqualTo("console:2:3 ReferenceError: nope is not defined");
    assertThat(failureOf("1 +* 2"))
        .isEqualTo("console:1:4 SyntaxError: Expected an operand but found *");
    assertThat(failureOf("{a: nope}")).startsWith("console:1:5 ");
    assertThat(failureOf("\n editor.open('missing')")).startsWith("console:2:2 Error: Cannot open");
    assertThat(failureOf("(f => f(f))(f => f(f))")).contains("RangeError: Maximum call stack");
    assertThat(failureOf("(async () => nope)()")).contains("ReferenceError: nope is not defined");
  }

  @Test
  void aFailingHookNamesTheScriptThatDefinedIt() {
    editor.await(editor.console.evaluate("\neditor.onOpen(() => nope)", "init.js"));
    var failure =
        catchThrowable(() -> editor.await(editor.console.call(editor.callbacks.get("onOpen"), 0)));
    assertThat(((ScriptException) failure.getCause()).place()).isEqualTo("init.js:2:21");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      quoteCharacter = '"',
      textBlock =
          """
          1 + edi -> editor
          min -> mine
          [...min -> mine
          buffer.lin -> line lineCount lines
          buffer.text.trimS -> trimStart
          f(mine?.inner.a -> able also
          mine.risky.a -> ""
          trap.a -> ""
          f().a -> ""
          nope.a -> ""
          """)
  void completionFollowsPathsAndRunsNoUserCode(String text, String names) {
    editor.evaluate(
        """
        const mine = { inner: { able: 1, also: 2 }, get risky() { console.log('ran') } };
        const trap = new Proxy({}, new Proxy({}, { get() { console.log('ran') } })); 0
        """);
    assertThat(String.join(" ", editor.await(editor.console.complete(text)))).isEqualTo(names);
    assertThat(editor.printed).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"f(", "[1, {a: 2}", "`a", "`${ {a: `b`}", "/* a", "f(')'", "f( // )", "a++ / (b"})
  void inputWithSomethingOpenGoesOn(String source) {
    assertThat(Console.isComplete(source)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "f()", "'('", "`${'`'}\\``", "s.split(/[/(]/)", "(a) / 2 // (", "(]", "f('a"})
  void inputThatIsWholeOrBeyondRepairIsRun(String source) {
    assertThat(Console.isComplete(source)).isTrue();
  }
}
