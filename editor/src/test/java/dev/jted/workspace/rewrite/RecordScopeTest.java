package dev.jted.workspace.rewrite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jted.edit.Block;
import dev.jted.scripting.Origin;
import dev.jted.scripting.ScriptException;
import dev.jted.scripting.Transform;
import dev.jted.text.Text;
import dev.jted.workspace.rewrite.TransformRun.Subject;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables ¶ is LF and ¬ is CRLF. A star marks each selected line; with none, all are. */
class RecordScopeTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      quoteCharacter = '§',
      textBlock =
          """
          a,b¬x,"1¶2"¬y,3          » row.a += '!'                 » a,b¬x!,"1¶2"¬y!,3
          a,b¬x,"1¶2"¬y,3¬         » delete row.b                 » a¬x¬y¬
          a,b¶x,1¶*y,2¶z,3¶        » row.b *= 2                   » a,b¶x,1¶y,4¶z,3¶
          a,b¶x,1¶*y,2¶*z,3¶       » row.b > 2                    » a,b¶x,1¶z,3¶
          a,b¶x,1¶*y,2¶z,3¶        » row.c = row.a                » a,b,c¶x,1,¶y,2,y¶z,3,¶
          a,b¶x,1¶*y,2¶z,3¶        » row.a                        » a,b¶x,1¶y¶z,3¶
          a,b¶x,"1¶*2"¶z,3¶        » row.a = 'n'                  » a,b¶n,"1¶2"¶z,3¶
          a,b¶*x,1¶y,2¶*z,3        » rows.reverse()               » a,b¶z,3¶y,2¶x,1
          a,b¶*x,1¶y,2¶*z,3¶       » rows.filter(r => r.b > 1)    » a,b¶y,2¶z,3¶
          Some text¶*a;b¶*x;1¶End¶ » row.c = 2                    » Some text¶a;b;c¶x;1;2¶End¶
          {"a":1}¶*{"a":2}¶        » json.a++                     » {"a":1}¶{"a":3}¶
          {¶* "a": 1,¶ "b": 2¶}¶   » json.a++                     » {¶ "a": 2,¶ "b": 2¶}¶
          [¶* {"a":1},¶ {"a":2}¶]  » json.a = 0                   » [¶ {"a":0},¶ {"a":2}¶]
          Some text¶*{¶* "a": 1¶*}¶ » json.b = 2                  » Some text¶{¶ "a": 1,¶ "b": 2¶}¶
          """)
  void aScriptChangesTheRecordsInItsScope(String before, String script, String after)
      throws ScriptException {
    Subject subject = subjectOf(before);
    Text result = run(subject, script).changes().apply(subject.text());
    assertThat(result.toString().replace("\r\n", "¬").replace("\n", "¶")).isEqualTo(after);
  }

  @Test
  void aColumnIsNotDeletedFromSomeRecordsOnly() {
    assertThatThrownBy(() -> run(subjectOf("a,b¶x,1¶*y,2¶"), "delete row.b"))
        .hasMessageContaining("Run it on the whole table");
  }

  @Test
  void onlyTheEditedLinesOfADocumentCount() throws ScriptException {
    Subject subject = subjectOf("{¶ \"a\": 1,¶ \"b\": 2,¶ \"c\": 3,¶ \"d\": 4¶}¶");
    assertThat(run(subject, "delete json.a; json.d = 5").tally()).isEqualTo(new Tally(1, 1, 0));
  }

  @Test
  void theTableAroundASelectionIsDescribed() throws ScriptException {
    Subject subject = subjectOf("Report¶¶name;price¶*Ann;1,50¶Bo;2,25¶");
    assertThat(RecordScope.describeTable(subject, Transform.of("row.name", "")))
        .contains("semicolons · header on line 3 · 2 columns");
    assertThat(RecordScope.describeTable(subject, Transform.of("line", ""))).isEmpty();
    assertThat(RecordScope.columns(subject)).containsExactly("name", "price");
  }

  @Test
  void theKeysOfAllSampledValuesAreOffered() {
    Subject subject = subjectOf("{\"a\":[{\"id\":1},{\"n\":2}]}¶{\"b\":1}¶{\"c\":¶");
    assertThat(RecordScope.keys(subject, List.of())).containsExactly("a", "b");
    assertThat(RecordScope.keys(subject, List.of("a"))).containsExactly("id", "n");
  }

  private static Rewrite run(Subject subject, String script) throws ScriptException {
    return new TransformRun(subject, Long.MAX_VALUE).run(Transform.of(script, ""));
  }

  private static Subject subjectOf(String marked) {
    String plain = marked.replace("¬", "\r\n").replace("¶", "\n");
    Text text = Text.of(plain.replace("*", ""));
    var blocks = new ArrayList<Block>();
    List<String> lines = plain.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).startsWith("*")) {
        blocks.add(new Block(i, i));
      }
    }
    List<Block> all = List.of(new Block(0, text.lineCount() - 1));
    return new Subject(
        text, blocks.isEmpty() ? all : blocks, List.of(), "\n", new Origin(null, ""));
  }
}
