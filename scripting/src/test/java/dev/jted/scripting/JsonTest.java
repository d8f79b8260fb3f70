package dev.jted.scripting;

import static dev.jted.scripting.Records.marked;
import static dev.jted.scripting.Records.run;
import static dev.jted.scripting.Records.script;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The unit json. See {@link Records} for the marks. */
class JsonTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      quoteCharacter = '§',
      textBlock =
          """
          {"a":1}¶¶{"a": 2.0}¶¶          » json.a > 1        » ¶{"a": 2.0}¶¶
          // c¶{"a":"x"}¶ ¶{"a":"y"}¶¶   » json.a            » x¶y¶
          {"a":1,"b":1}¶{"b":2,"a":1}¶{"b":1}¶ » json.a == 1 » {"a":1,"b":1}¶{"b":2,"a":1}¶
          {"a":1}¶{"b":1}¶{"a":1}¶       » `${json.a}${json.b}` » 1undefined¶undefined1¶1undefined¶
          {"a":1} {"a":2}¶3¶             » json.a ?? json    » 1¶2¶3¶
          {"a":1} {"a":2}¶               » json.a++          » {"a":2} {"a":3}¶
          [{"id":1},¶{"id":2}]¶          » json.map(i => i.id) » 1¶2¶
          {"o": {"2": 1.50, "1": 1e3}}¶  » json.o            » {"2":1.50,"1":1e3}¶
          {"id":1234567890123456789}¶    » [json.id, typeof json.id, {n: json.id + 1n}] » 1234567890123456789¶bigint¶{"n":1234567890123456790}¶
          {"a":9007199254740991,"b":-0}¶ » typeof json.a + 1 / json.b » number-Infinity¶
          {"\\u0061":"\\u00e9\\"","b":NaN}¶ » json.a + json.b » é"NaN¶
          {"__proto__":1,"a":1,"a":2}¶   » Object.entries(json).join() » __proto__,1,a,2¶
          {"a":[2,1]}¶                   » json.a.toSorted() » 1¶2¶
          {"a":[2,1]}¶                   » json.a.sort().join() » 1,2¶
          {"a":"x/y"}¶                   » const p = json.a.split('/'); p[0] = 1; p.pop() » y¶
          """)
  void aScriptFiltersOrPrints(String input, String source, String output) throws ScriptException {
    assertThat(marked(source, input)).isEqualTo(output);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      quoteCharacter = '§',
      textBlock =
          """
          { "a" : 1.50, "b":"\\/" }      » json.c = false    » { "a" : 1.50, "b":"\\/", "c":false }
          {"a":1.50,"b":2}               » json.a = 1.5; json.b = 3 » {"a":1.50,"b":3}
          {"a": 1, "b": 2, "c": 3}       » delete json.a     » {"b": 2, "c": 3}
          {"a": 1, "b": 2, "c": 3}       » delete json.b     » {"a": 1, "c": 3}
          {"a": 1, "b": 2, "c": 3}       » json.c = undefined » {"a": 1, "b": 2}
          {¶  "a": 1¶}                   » delete json.a     » {}
          {"a":1,"b":2,"a":3}            » json.a = 4        » {"a":1,"b":2,"a":4}
          {"a":1,"b":2,"a":3}            » delete json.a     » {"b":2}
          {¬→"a": 1¬}¬                   » json.b = {c: [2]} » {¬→"a": 1,¬→"b": {¬→→"c": [¬→→→2¬→→]¬→}¬}¬
          {¶ "a": 1 // x¶}               » json.b = 2        » {¶ "a": 1, // x¶ "b": 2¶}
          {¶ // x¶ "a": 1, // y¶ "b": 2,¶} » delete json.a   » {¶ // x¶ "b": 2,¶}
          {¶ "a": 1, // y¶ /* z */¶ "b": 2¶} » delete json.b » {¶ "a": 1 // y¶ /* z */¶}
          [1, // x¶ 2]                   » json.pop()        » [1 // x¶]
          {¶ "a": []¶}                   » json.a.push(1)    » {¶ "a": [¶  1¶ ]¶}
          [¶ { "a": 1 }¶]                » json.push({b: 2}) » [¶ { "a": 1 },¶ { "b": 2 }¶]
          [3.0, 1e0, 2]                  » json.sort()       » [1e0, 2, 3.0]
          [¶ 2, // two¶ 1 // one¶]       » json.reverse()    » [¶ 1, // one¶ 2 // two¶]
          {"a": [{"n":1.0}, {"n":2.0}]}  » json.a = json.a.filter(i => i.n > 1) » {"a": [{"n":2.0}]}
          [{"n":1.0}, {"n":2.0}]         » for (const i of json) if (i.n > 1) i.n = 0 » [{"n":1.0}, {"n":0}]
          {"a":{"p":1,"q":{"p":2}}}      » const f = o => { delete o.p; Object.values(o).forEach(f) }; f(json) » {"a":{"q":{}}}
          {"a":{"p":1},"b":{}}           » for (const [k, v] of Object.entries(json)) v.k = k » {"a":{"p":1,"k":"a"},"b":{"k":"b"}}
          {"a":{"p":1}}¶{"a":{}}         » const {a} = json; delete a.p » {"a":{}}¶{"a":{}}
          {"a":{"p":1}}¶{}               » delete json.a?.p  » {"a":{}}¶{}
          [{"u":{}}]¶[]                  » json.map(i => i.u).forEach(u => u.p = 1) » [{"u":{"p":1}}]¶[]
          [{"t":[2,1]}]                  » for (const i of json) i.t.sort() » [{"t":[1,2]}]
          {"b": 1.0, "2": 0, "1": 0}     » json = {...json, c: 1} » {"b": 1.0, "2": 0, "1": 0, "c": 1}
          {"b": 1.0, "a": 2}             » json = Object.fromEntries(Object.entries(json).sort()) » {"a": 2, "b": 1.0}
          {¶ "a": {¶  "b": {¶   "c": 1¶  }¶ }¶} » json.a = json.a.b » {¶ "a": {¶  "c": 1¶ }¶}
          {"a":"\\u00e9"}                » json.b = 'ü\\n'   » {"a":"\\u00e9","b":"\\u00fc\\n"}
          {"a":12345678901234567890}     » json.a++          » {"a":12345678901234567891}
          {"a":0}                        » json.a = [new Date(0), new Set([1])] » {"a":["1970-01-01T00:00:00.000Z",[1]]}
          {"a":1}¶{"a":2}¶               » if (json.a > 1) return false; json.b = null » {"a":1,"b":null}¶
          """)
  void anEditChangesNothingElse(String input, String source, String output) throws ScriptException {
    assertThat(marked(source, input)).isEqualTo(output);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      quoteCharacter = '§',
      textBlock =
          """
          {"a":1}¶{"a":1,"b":¶    » json.a        » 2 » cut short
          {"a":1}¶{"a":1¶{"a":1}¶ » json.a        » 2 » cut short
          {"a":1,"b":"x¶{"a":1}¶  » json.a        » 1 » not closed
          {¶"a":1¶"b":2}          » json.a        » 3 » expected a comma or } at column 1, but found "
          {"b":[01]}              » json.a        » 1 » at column 8
          {"b":"\\q"}             » json.a        » 1 » an escape
          {'a':1}                 » json.a        » 1 » a key in double quotes
          2024-01-31              » json          » 1 » Not JSON
          {"a":1}                 » json.a /= 0   » 1 » made Infinity
          {"a":1}                 » json.a = json » 1 » contains itself
          {"a":[true]}            » json.a        » 1 » true in an array
          """)
  void aMistakeNamesItsLineAndCause(String input, String source, int line, String cause) {
    var thrown = catchThrowableOfType(ScriptException.class, () -> marked(source, input));
    assertThat(thrown).hasMessageContaining(cause);
    assertThat(thrown.inputLine() + 1).isEqualTo(line);
  }

  @Test
  void nestingIsLimited() throws ScriptException {
    String deepest = "[".repeat(1000) + "]".repeat(1000);
    assertThat(run(script("json.length = 1"), deepest)).isEqualTo(deepest);
    assertThatThrownBy(() -> run(script("json"), "[\n".repeat(100_000)))
        .hasMessageContaining("more than 1,000 levels");
  }

  @Test
  void anIntegerThatJsonParseRoundedIsWarnedOfIfItIsWritten() throws ScriptException {
    var warnings = new ArrayList<String>();
    List<String> lines =
        List.of("{\"id\":1234567890123456789,\"n\":1}", "{\"id\":1234567890123456788}");
    Transforms.apply(script("JSON.parse(line).n > 0").withWarnings(warnings::add), lines);
    assertThat(warnings).isEmpty();
    Transforms.apply(script("JSON.parse(line).id").withWarnings(warnings::add), lines);
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("1234567890123456789 to 1234567890123456800");
  }

  @Test
  void anArrayWhereAnObjectIsExpectedIsWarnedOf() throws ScriptException {
    var warnings = new ArrayList<String>();
    marked(script("json.length + json[0].a").withWarnings(warnings::add), "[{\"a\":1}]");
    assertThat(warnings).isEmpty();
    marked(script("json.a > 0").withWarnings(warnings::add), "[{\"a\":1}]");
    assertThat(warnings)
        .singleElement()
        .asString()
        .startsWith("json is an array, which has no key a");
  }

  @Test
  void theLogGoesToItsListener() throws ScriptException {
    var logged = new ArrayList<String>();
    marked(script("console.log('got', json)").withLog(logged::add), "{\"a\":[1]}");
    assertThat(logged).containsExactly("got { a: [ 1 ] }");
  }
}
