package dev.jted.scripting;

import static dev.jted.scripting.Transforms.apply;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TransformTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "function transform(line, lineNumber) {\n  return line + lineNumber;\n}",
        "function transform(l, n) { return join(l, n) }\nfunction join(a, b) { return a + b }",
        "'use strict'; const transform = (l, n) => l + n // done",
        "transform = (l, n) => l + n",
        "(l, n) => l + n",
        "(l, n) => l + n;",
        "function (l, n) { return l + n }",
        "function named(l, n) { return l + n };",
        "line + lineNumber",
        "(line + lineNumber); // done",
        "#!/usr/bin/env jted\nline + lineNumber",
        "\uFEFFline + lineNumber\r\n",
        "let n = 0; l => l + n++",
        "let n = 0; `${line}${n++}`",
        "let n = 0; `` + line + n++;",
        "let n = 0; '' + line + n++",
        "let n = 0; /(.)/.exec(line)[1] + n++",
        "let n = -1; n++, line + n",
        "let n = 0\nline + n++",
        "const both = [line, lineNumber]; both.join('')",
        "join(line)\nfunction join(l) { return l + (join.n = (join.n ?? -1) + 1) }",
        "{a: 'a0', b: 'b1'}[line]",
      })
  void aSourceMayTakeManyForms(String source) throws ScriptException {
    assertThat(apply(source, "a", "b")).containsExactly("a0", "b1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"null", "undefined", "false", "[]", "l => {}"})
  void nothingDropsTheLine(String source) throws ScriptException {
    assertThat(apply(source, "a")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "l => { l.trim() }, true",
    "line.toUppercase, true",
    "console.log(line), true",
    "[line].map(l => {}), true",
    "null, false",
    "false, false",
    "[], false",
    "[null], false"
  })
  void undefinedIsToldFromADeliberateDrop(String source, boolean isUndefined)
      throws ScriptException {
    var told = new ArrayList<Boolean>();
    Transform.of(source, "")
        .run(
            Transforms.ORIGIN,
            Transforms.counting(1),
            (_, result) -> told.add(Replacement.isUndefined(result)));
    assertThat(told).containsExactly(isUndefined);
  }

  @Test
  void trueKeepsTheLine() throws ScriptException {
    assertThat(apply("line.includes('a')", "a", "b", "ab")).containsExactly("a", "ab");
  }

  @Test
  void anEmptyStringIsAnEmptyLine() throws ScriptException {
    assertThat(apply("''", "a")).containsExactly("");
  }

  @Test
  void numbersBecomeTextAsInJavaScript() throws ScriptException {
    assertThat(apply("[0, 4 / 2, 0.5, 1e21, NaN, 2n ** 64n]", "a"))
        .containsExactly("0", "2", "0.5", "1e+21", "NaN", "18446744073709551616");
  }

  @Test
  void theItemsOfAnArrayFollowTheSameRules() throws ScriptException {
    assertThat(apply("['x', null, true, [1, ['y']], false]", "a"))
        .containsExactly("x", "a", "1", "y");
  }

  @Test
  void invalidBytesSurvive() throws ScriptException {
    assertThat(apply("line.toUpperCase().replace(/B/g, '🍕') + '!'", "a\uDC80b\uDCFF"))
        .containsExactly("A\uDC80🍕\uDCFF!");
  }

  @Test
  void theThirdArgumentGivesTheFileAndTheNeighbours() throws ScriptException {
    assertThat(apply("(l, n, c) => JSON.stringify(c)", "a", "b"))
        .containsExactly(
            "{\"path\":\"src/a.c\",\"language\":\"C\",\"previous\":null,\"next\":\"b\"}",
            "{\"path\":\"src/a.c\",\"language\":\"C\",\"previous\":\"a\",\"next\":null}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "let n = 0; () => ++n",
        "globalThis.n = (globalThis.n ?? 0) + 1",
        "Math.n = (Math.n ?? 0) + 1",
        "String.prototype.n = (''.n ?? 0) + 1",
      })
  void stateLastsForOneRun(String source) throws ScriptException {
    var transform = Transform.of(source, "test.js");
    assertThat(apply(transform, List.of("a", "b"))).containsExactly("1", "2");
    assertThat(apply(transform, List.of("a", "b"))).containsExactly("1", "2");
  }

  @Test
  void theLastMatchOfOneScriptIsHiddenFromTheNext() throws ScriptException {
    for (int i = 0; i <= Parallel.WORKERS; i++) {
      apply("/(secret)/.test(line)", "secret");
    }
    assertThat(apply("RegExp.$1 + RegExp.input", "a")).containsExactly("");
  }

  @Test
  void loggingDoesNoHarm() throws ScriptException {
    assertThat(apply("l => { console.log(l); console.error(l); return l }", "a"))
        .containsExactly("a");
  }
}
