package dev.jted.scripting;

import static dev.jted.scripting.Records.marked;
import static dev.jted.scripting.Records.run;
import static dev.jted.scripting.Records.script;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The units row and rows. See {@link Records} for the marks. */
class RowTest {
  private static final String TABLE = "a,b¶x,007¶y,20¶";

  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      quoteCharacter = '§',
      textBlock =
          """
          row.b > 10                                » a,b¶y,20¶
          row.b > 99                                » a,b¶
          row.b                                     » 007¶20¶
          row[1] + row.a + row[-1]                  » 007x007¶20y20¶
          row.b > 99 && row.a                       » §§
          row                                       » a,b¶x,007¶y,20¶
          [row, row]                                » a,b¶x,007¶x,007¶y,20¶y,20¶
          ({...row})                                » {"a":"x","b":"007"}¶{"a":"y","b":"20"}¶
          const [a, b] = row; b + a                 » 007x¶20y¶
          if (row.b > 10) return new Date(+row.b).getTime() » 20¶
          'c' in row                                » a,b¶
          row.a + lineNumber + context.last         » x1false¶y2true¶
          context.previous + row.a + context.next   » nullxy,20¶x,007ynull¶
          context.stop(), row.a += 1                » a,b¶x1,007¶y,20¶
          row.c = row.b > 10                        » a,b,c¶x,007,false¶y,20,true¶
          row.c = null                              » a,b,c¶x,007,¶y,20,¶
          row.b > 10 && (row.a = 'z')               » a,b¶x,007¶z,20¶
          if (row.b > 10) row.c = 1                 » a,b,c¶x,007,¶y,20,1¶
          if (row.b > 10) return null; row.c = false » a,b,c¶x,007,false¶
          row.c = 1; return row.b > 10              » a,b,c¶y,20,1¶
          row.c = 1; return false                   » a,b,c¶
          ({row}) => row.c = false                  » a,b,c¶x,007,false¶y,20,false¶
          function transform() { row.a += row.a }   » a,b¶xx,007¶yy,20¶
          const r = row; r.a = 1                    » a,b¶1,007¶1,20¶
          let n = 0; row.a = ++n                    » a,b¶1,007¶2,20¶
          row[0] = 'p,"q"'                          » a,b¶"p,""q\""",007¶"p,""q\""",20¶
          delete row.a                              » b¶007¶20¶
          delete row[1]                             » a¶x¶y¶
          row.c = row.a; delete row.a               » b,c¶007,x¶20,y¶
          row.t = 1; delete row.t                   » a,b¶x,007¶y,20¶
          Object.assign(row, {c: [1, 2]})           » a,b,c¶x,007,"[1,2]"¶y,20,"[1,2]"¶
          row = {...row, c: 1}                      » a,b,c¶x,007,1¶y,20,1¶
          for (const key in row) row[key] += '.'    » a,b¶x.,007.¶y.,20.¶
          [row.a, row.b] = [row.b, row.a]           » a,b¶007,x¶20,y¶
          const o = {...row}; o.a = 1; o            » {"a":1,"b":"007"}¶{"a":1,"b":"20"}¶
          rows.sort((p, q) => q.b - p.b)            » a,b¶y,20¶x,007¶
          rows.reverse(); rows[0].a                 » y¶
          rows.toReversed().slice(0, 1)             » a,b¶y,20¶
          rows.filter(r => r.b > 99)                » a,b¶
          rows.at(-1)                               » a,b¶y,20¶
          rows.length                               » 2¶
          rows.map(r => r.a)                        » x¶y¶
          rows.forEach((r, i) => r.n = i)           » a,b,n¶x,007,0¶y,20,1¶
          for (const r of rows) delete r.a          » b¶007¶20¶
          rows[1].c = 1                             » a,b,c¶x,007,¶y,20,1¶
          rows.splice(0, 1)                         » a,b¶y,20¶
          rows.push({b: 1})                         » a,b¶x,007¶y,20¶,1¶
          rows = rows.map(r => ({c: r.a}))          » c¶x¶y¶
          rows[0].a = 1; return rows.slice(0, 1)    » a,b¶1,007¶
          rows.reduce((n, r) => (n[r.a] = +r.b, n), {}) » {"x":7,"y":20}¶
          """)
  void aScriptFiltersPrintsOrEdits(String source, String output) throws ScriptException {
    assertThat(marked(source, TABLE)).isEqualTo(output);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      quoteCharacter = '§',
      textBlock =
          """
          Title¬¬a;b¬x;1¬¬y;2        » row.b++          » Title¬¬a;b¬x;2¬¬y;3
          Title¬¬a;b¬x;1¬¬y;2¬       » row.a            » x¬y¬
          a,b¶x,1¶¶y,2¶z,3¶          » rows.slice(1)    » a,b¶¶y,2¶z,3¶
          a,b¬x,"1¶2"¬y,3            » rows.reverse()   » a,b¬y,3¬x,"1¶2"
          "a","b"¶"x","1"¶           » row.c = row.b++  » "a","b","c"¶"x","2","1"¶
          "a","b"¶"x",1¶             » row.c = 'y'; row.d = 2 » "a","b","c","d"¶"x",1,"y",2¶
          a,b¶"x",1¶"y,z",2¶w,3¶     » row.a = 'n'      » a,b¶"n",1¶n,2¶n,3¶
          a, b¶x, 1¶                 » row.c = row.b++  » a, b, c¶x, 2, 1¶
          a, b¶x, "1,2"¶             » delete row.a     » b¶"1,2"¶
          a,b¶x, "p,q" ¶             » row.b = 'r'      » a,b¶x, "r" ¶
          a,b,¶x,1,¶                 » row.c = 2        » a,b,c,¶x,1,2,¶
          a→b¶5" x→1¶                » row.a += 'y'     » a→b¶5" xy→1¶
          a¶x¶                       » row.a = ''       » a¶""¶
          a,b¶                       » row.c = 1        » a,b,c¶
          a,b                        » rows.push({a: 1}) » a,b¶1,
          §§                         » row.c = 1        » §§
          §§                         » rows.length      » 0¶
          a,a,¶1,2,3¶                » ({...row})       » {"2":"3","a":"1","a_2":"2"}¶
          n,2024,2023¶x,1,2¶         » row.n && Object.values(row).join() » x,1,2¶
          __proto__,b¶x,1¶           » row.__proto__    » x¶
          a;b¶x;1,50¶y;2,25¶         » row.b            » 1,50¶2,25¶
          a;b¶x;1,50¶y;2,25¶         » row.b > 2        » a;b¶y;2,25¶
          a;b¶x;1.000,5¶y;2.000¶     » row.b *= 3       » a;b¶x;3001,5¶y;6000¶
          a;b¶x;1,50¶                » row.c = (row.b * 2).toFixed(2) » a;b;c¶x;1,50;3,00¶
          a;b¶x;1,50¶                » row.b = row.b.replace(',', '.') » a;b¶x;1.50¶
          a,b¶x,"1,234.5"¶y,"2,000"¶ » const {b} = row; b - 1 » 1233.5¶1999¶
          """)
  void whatIsNotEditedStaysAndWhatIsNewFitsIn(String input, String source, String output)
      throws ScriptException {
    assertThat(marked(source, input)).isEqualTo(output);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      quoteCharacter = '§',
      textBlock =
          """
          a,b¶x,1¶        » row.c             » 2 » There is no column "c". The columns are "a", "b"
          a,b¶x,1¶        » row.c += 1        » 2 » There is no column "c"
          a,b¶x,1¶        » row[2]            » 2 » There is no column "2"
          a,b¶x,1¶        » delete row.c      » 2 » There is no column "c"
          a,b¶x,1¶        » rows.map(r => r.c) » 0 » There is no column "c"
          a,b¶x,1¶y¶z,3¶  » row.a             » 3 » has 1 cell, but the header on line 1 has 2
          a,b¶x,1¶y,2,3¶z,4¶ » rows.length    » 3 » has 3 cells
          a,b¶x,1,2¶y,3,4¶ » row.a            » 2 » has 3 cells
          a,b¶x,1¶y,"2¶z,3¶ » row.a           » 3 » opens a quote that is never closed
          a,b,c¶x,"1¶2","3"4¶ » row.a         » 3 » has text after a closing quote
          a,b¶x,1¶        » row.b = row.a * 2 » 2 » made NaN for the column b
          a,b¶x,1¶y,2¶    » row[row.a] = 1    » 3 » has the column y, unlike the first
          a,b¶x,1¶y,2¶    » if (row.b > 1) delete row.a » 3 » lacks the column a
          a,b¶x,1¶y,2¶    » if (row.b < 2) delete row.a » 3 » has the column a
          a→b¶x→1,234¶    » row.b > 2         » 2 » may mark decimals or thousands
          a,b¶x,1¶        » row.a.trim        » 2 » gave a function
          a,b¶x,1¶        » row.a + rows      » 2 » A script that uses row has no rows
          """)
  void aMistakeNamesItsLineAndCause(String input, String source, int line, String cause) {
    var thrown = catchThrowableOfType(ScriptException.class, () -> marked(source, input));
    assertThat(thrown).hasMessageContaining(cause);
    assertThat(thrown.inputLine() + 1).isEqualTo(line);
  }

  @Test
  void aQuoteThatIsNeverClosedIsRefusedAtTheLimit() {
    String input = "a,b\nx,1\n".repeat(200) + "y,\"2\n" + ("z".repeat(1 << 16) + "\n").repeat(300);
    var thrown = catchThrowableOfType(ScriptException.class, () -> run(script("row.a"), input));
    assertThat(thrown).hasMessageContaining("over 16 MB");
    assertThat(thrown.inputLine()).isEqualTo(400);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      textBlock =
          """
          a,b¶x,n/a¶y,-¶    » row.b > 1     » the column b, but "n/a" there is no number
          a,b¶x,1¶Total,1¶  » +row.b        » "Total" looks like a total
          a,b¶x,n/a¶        » isNaN(row.b)  »
          a,b¶x,1¶y,2¶      » row.b += 1    » joins digits
          a,b¶x,1¶          » row.a += 1    »
          a,b¶x,1¶          » +row.b + 1    »
          a,b¶x,¶y,-1.5¶    » row.b > 1     »
          """)
  void aCellThatWouldSpoilACalculationIsWarnedOfOnce(String input, String source, String warning)
      throws ScriptException {
    var warnings = new ArrayList<String>();
    marked(script(source).withWarnings(warnings::add), input);
    assertThat(warnings).hasSize(warning == null ? 0 : 1).allMatch(text -> text.contains(warning));
  }

  @Test
  void theHeaderStaysThoughTheFirstMatchComesLate() throws ScriptException {
    assertThat(run(script("row.n > 29998"), counting(30_000))).isEqualTo("n,m\n29999,x\n");
    assertThat(run(script("row.n > 29998").then("row.m", ""), counting(30_000))).isEqualTo("x\n");
  }

  @Test
  void allCoresGiveWhatOneGives() throws ScriptException {
    String source = "if (row.n % 3) return null; row.k = row.m + row.n; delete row.m";
    assertThat(Transforms.program(source).isStateless()).isTrue();
    assertThat(Transforms.program(source + "; context.last").isStateless()).isFalse();
    assertThat(run(script(source), counting(20_000)))
        .startsWith("n,k\n0,x0\n3,x3\n")
        .isEqualTo(run(script(source + "; context.last"), counting(20_000)));
  }

  @Test
  void aLongTableIsExportedInOrder() throws ScriptException {
    assertThat(run(script("row.n >= 0").writingTable(",", false), counting(20_000)))
        .isEqualTo(counting(20_000));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      textBlock =
          """
          row.a > 1                        » true  » a,b¶2,x¶"2",z¶
          row.a *= 2                       » true  » a,b¶4,x¶2,y¶"4",z¶
          row.a + lineNumber               » false » 21¶12¶23¶
          (_, n) => row.a + n              » false » 21¶12¶23¶
          let n = 0; row.a + n++           » false » 20¶11¶22¶
          Object.values(row).join('')      » false » 2x¶1y¶2z¶
          """)
  void anOutcomeIsReusedOnlyWhereTheCellsDecideIt(String source, boolean isReused, String output)
      throws ScriptException {
    assertThat(Transforms.program(source).dependsOnItsKeysAlone()).isEqualTo(isReused);
    assertThat(marked(source, "a,b¶2,x¶1,y¶\"2\",z¶")).isEqualTo(output);
  }

  @Test
  void theLibMayEditTheRecordOrOwnTheName(@TempDir Path settings)
      throws IOException, ScriptException {
    Path lib =
        Files.writeString(
            settings.resolve("lib.js"),
            "function cap(r) { if (r.b > 10) r.b = 10 } const second = () => row.b; const rows = ['own']");
    assertThat(marked(script("cap(row)").withLib(lib), TABLE)).isEqualTo("a,b¶x,007¶y,10¶");
    assertThat(marked(script("if (row.a == 'y') cap(row)").withLib(lib), TABLE))
        .isEqualTo("a,b¶x,007¶y,10¶");
    assertThat(marked(script("row.a + second()").withLib(lib), TABLE)).isEqualTo("x007¶y20¶");
    assertThat(Transforms.apply(script("rows[0]").withLib(lib), List.of("a")))
        .containsExactly("own");
  }

  private static String counting(int count) {
    return IntStream.range(0, count)
        .mapToObj(n -> n + ",x\n")
        .collect(Collectors.joining("", "n,m\n", ""));
  }
}
