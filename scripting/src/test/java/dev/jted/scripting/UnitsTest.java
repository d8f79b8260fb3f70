package dev.jted.scripting;

import static dev.jted.scripting.Transforms.ORIGIN;
import static dev.jted.scripting.Transforms.apply;
import static dev.jted.scripting.Transforms.linesOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables ¶ parts lines. */
class UnitsTest {
  private static final List<String> INPUT = List.of("b 2", " a\t1", "c 3");

  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      quoteCharacter = '§',
      textBlock =
          """
          FIELDS    » fields[1]                                                » 2¶1¶3
          FIELDS    » fields.length + line[0]                                  » 2b¶2 ¶2c
          FIELDS    » const [a, b] = fields; b + a                             » 2b¶1a¶3c
          FIELDS    » let sum = 0; (sum += +fields[1], context.last ? sum : null) » 6
          FIELDS    » [fields[0], fields[1]] = [fields[1], 0]; fields.join('') » 20¶10¶30
          FIELDS    » ({fields}, n) => fields[0] + n                           » b0¶a1¶c2
          FIELDS    » function transform(line) { return fields[0] + line[2] }  » b2¶a\\t¶c3
          LINES     » lines.sort()                                             » § a\\t1¶b 2¶c 3§
          LINES     » lines.map(line => line.length)                           » 3¶4¶3
          LINES     » lines.map((text, index) => index + text[2])              » 02¶1\\t¶23
          LINES     » let n = 0; for (const line of lines) n += line.length; n » 10
          LINES     » const line = lines[0]; line + '!'                        » b 2!
          LINES     » lines = [...new Set(lines)]; lines.length                » 3
          LINES     » new Set(lines.map(l => l.length))                        » 3¶4
          LINES     » lines.pop() !== ''                                       » b 2¶ a\\t1¶c 3
          LINES     » ({lines}) => lines.length                                » 3
          LINES     » function transform({lines: all}) { return all[2] }       » c 3
          LINES     » function transform(line, n) { return lines.length + n }  » 3
          LINES     » if (lines.length) return 'some'; return 'none'           » some
          TEXT      » text.replace(/2\\n/, '')                                 » b  a\\t1¶c 3
          TEXT      » new (class { constructor() { this.text = text } })().text[0] » b
          TEXT      » eval(text[2] + '* 4')                                    » 8
          TEXT      » text.length                                              » 13
          TEXT      » text.split('\\n').map(part => part.trim())               » b 2¶a\\t1¶c 3
          TEXT      » text = text.slice(0, 4); text += 'x'; text               » b 2¶x
          TEXT      » ({text, lines}) => [text.length, lines.length]           » 13¶3
          TEXT      » ({text})                                                 » {"text":"b 2\\\\n a\\\\t1\\\\nc 3\\\\n"}
          SELECTION » selection.toUpperCase()                                  » B 2¶ A\\t1¶C 3
          SELECTION » index + 1                                                » 1¶2¶3
          SELECTION » let n = 5; n++ + selection[2]                            » 52¶6\\t¶73
          SELECTION » const first = selection[0]; first + index                » b0¶ 1¶c2
          SELECTION » ({index, lineNumber}) => index + lineNumber              » 0¶2¶4
          LINE      » return line[0]                                           » b¶ ¶c
          LINE      » let n = 0; return ++n                                    » 1¶2¶3
          LINE      » let n = 0; return l => ++n;                              » 1¶2¶3
          LINE      » if (lineNumber == 1) return; line                        » b 2¶c 3
          LINE      » if (lineNumber) return 'x'; else return 'y'              » y¶x¶x
          LINE      » {n: lineNumber}                                          » {"n":0}¶{"n":1}¶{"n":2}
          LINE      » Object.groupBy([1], () => line[0])                       » {"b":[1]}¶{" ":[1]}¶{"c":[1]}
          LINE      » context.last                                             » c 3
          LINE      » if (lineNumber == 1) context.stop(); lineNumber          » 0¶1¶c 3
          """)
  void theNamesThatAScriptUsesChooseItsUnit(Unit unit, String source, String output)
      throws ScriptException {
    var transform = Transform.of(source, "test.js");
    assertThat(transform.unit()).isEqualTo(unit);
    assertThat(apply(transform, INPUT)).containsExactly(output.translateEscapes().split("¶"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      quoteCharacter = '§',
      textBlock =
          """
          ,      » a,,b c,   » a/-/b c/-
          .      » a.b       » a/b
          |      » a|b       » a/b
          ||     » a||b|c    » a/b|c
          |~|    » a|~|b~c   » a/b~c
          \\t    » a b\\tc   » a b/c
          (,|;)+ » a,;b;c    » a/b/c
          [[:space:]]+       » a \\tb c » a/b/c
          [^[:alpha:]]+      » café, 2 b » café/b
          [[:blank:]]*\\:   » a :b:c    » a/b/c
          [[:punct:][:digit:]] » a$b1c   » a/b/c
          §§     » a🍕       » a/🍕
          § §    » § a  b §  » a/b
          ,      » §§        » §§
          """)
  void aSeparatorIsReadAsAwkReadsIt(String separator, String line, String fields)
      throws ScriptException {
    var transform =
        Transform.of("fields.map(f => f || '-').join('/')", "").withSeparator(separator);
    assertThat(apply(transform, List.of(line.translateEscapes()))).containsExactly(fields);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      quoteCharacter = '§',
      textBlock =
          """
          line + lines.length        » A script that runs on each line has no lines
          index + text               » A script that runs on each selection has no text
          lines => lines.sort()      » For the unit, write ({lines})
          index = (index || 0) + 1   » A script that assigns to index
          const a = 1; {a, b: line}  » write return {…}
          const a = 1; {a: line};    » write return {…}
          lines.map(l => l > 'a')    » use filter
          line => lineNumber         » (line, lineNumber, context) =>
          """)
  void aMistakeAboutUnitsIsExplained(String source, String advice) {
    assertThatThrownBy(() -> apply(source, "b")).hasMessageContaining(advice);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      textBlock =
          """
          let s = 0; s += +line; context.last ? s : null » Declarations rerun on each line
          let [a, b] = fields; b                         » Declarations rerun on each line
          let s = selection; s                           » Declarations rerun on each selection
          text => text.length                            » The parameter text is one line
          let n = 0; return ++n                          » Declarations run once
          let n = 0; row.a = ++n; row.b = n              » Declarations rerun on each record
          row.a = 1; row.b > 2                           » The script edits row
          row => row.a                                   » The parameter row is one line
          const a = row.a; row.b = a                     »
          let s = 0; s += +line                          »
          const n = lines.length; n                      »
          """)
  void aSurpriseIsRemarkedOn(String source, String remark) throws ScriptException {
    assertThat(
            Transform.of(source, "").remark().map(said -> said.split("[.,]", -1)[0]).orElse(null))
        .isEqualTo(remark);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      textBlock =
          """
          let s = 0; s += +line; context.next === null ? s : null » true
          const all = []; all.push(line); context.last && all     » true
          const n = context.next, m = n?.length; line + m         » false
          let out = ''; for (const c of line) out += c; out       » false
          """)
  void onlyALostTotalIsWarnedOf(String source, boolean isWarnedOf) throws ScriptException {
    assertThat(Transform.of(source, "").warning().isPresent()).isEqualTo(isWarnedOf);
  }

  @Test
  void aScriptRunsOnceOnNoLinesToo() throws ScriptException {
    assertThat(Transform.of("lines.length", "").runOnAll(ORIGIN, linesOf(List.of())))
        .containsExactly("0");
    assertThat(Transform.of("lines.join()", "").runOnAll(ORIGIN, linesOf(List.of()))).isEmpty();
  }

  @Test
  void aCarriageReturnInALineIsNoLineEnd() throws ScriptException {
    assertThat(apply("text", "a\r", "b")).containsExactly("a\r", "b");
    assertThat(apply("text.replaceAll('\\n', '\\r\\n')", "a", "b")).containsExactly("a", "b");
  }
}
