package dev.jted.workspace.rewrite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jted.edit.Block;
import dev.jted.edit.Edit;
import dev.jted.failure.Refusal;
import dev.jted.scripting.Origin;
import dev.jted.scripting.ScriptException;
import dev.jted.scripting.Transform;
import dev.jted.text.Range;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import dev.jted.workspace.rewrite.TransformRun.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the table ^ is a cursor, brackets are a selection, ¶ is LF and ¬ is CRLF. */
class TransformRunTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      quoteCharacter = '§',
      textBlock =
          """
          c¬a¶b^b¬          » lines.sort()                      » a¶b^b¬c¬
          b¬^a              » lines.sort()                      » ^a¬b
          ^ab¶c¶            » ['ax', ...lines]                  » ax¶^ab¶c¶
          a¶^b¶c            » [lines[0], 'x', lines[1]]         » a¶x¶^b
          a^¬b              » [...lines, 'c']                   » a^¬b¬c
          ^a¶b¶             » lines.slice(0, 0)                 » ^
          ^                 » lines.length                      » 0¶^
          ^a,¬b¬c¶          » text.replace(/,\\n/g, ' ')        » ^a b¬c¶
          ^a¶               » text.trim()                       » ^a¶
          ^a                » text + '\\n'                      » ^a
          x¶[1¶2¶]y¶        » lines.reduce((a, b) => a + +b, 0) » x¶[3¶]y¶
          [c]¶x¶[a¶b]¶      » lines.sort().map(l => l + l)      » [aa]¶x¶[bb¶cc]¶
          [a]¶x¶[b]¶y¶      » lines.flatMap(l => ['#', l])      » #¶[a]¶x¶#¶[b]¶y¶
          [a]¬x¬[b]         » lines.flatMap(l => ['(', l, ')']) » (¬[a]¬)¬x¬(¬[b]¬)
          [a,b]¶x¶[c,d]¶    » text.replaceAll(',', '\\n')        » [a]¶b¶x¶[c]¶d¶
          [a]¶x¶[b]¶        » [...lines, 'c', 'd']              » [a]¶x¶[b]¶c¶d¶
          [c]¶x¶[a]¶y¶[b]¶z¶[a]¶ » [...new Set(lines)].sort()   » [a]¶x¶[b]¶y¶[c]¶z¶^
          [a]¶x¶[b]¶y¶[c]¶  » lines.slice(1)                    » ^x¶[b]¶y¶[c]¶
          ^a,b¬"c¶d",e¬f,g¬ » csv.format(csv.parse(text).map(r => r.reverse()).slice(1)) » ^e,"c¶d"¬g,f¬
          ^"a¬b",1¶c,2¶     » csv.format(csv.parse(text).map(r => r.reverse()).reverse()) » ^2,c¶1,"a¬b"¶
          ^"a¶b",1¬c,2¬     » csv.format(csv.parse(text).map(r => r.slice(1)))           » ^1¬2¬
          [1¶2]¶3¶          » context.last ? 'z' : line         » [1¶z]¶3¶
          ^a¶b¶c¶           » (context.stop(), 'x')             » ^x¶b¶c¶
          a[b]c [é]¶        » selection.toUpperCase() + 'é'     » a[Bé]c [Éé]¶
          ^a¶^b¶^           » index + 1                         » 1^a¶2^b¶3^
          x[a¬b¶c]¬         » selection.toUpperCase() + '\\n'   » x[A¬B¶C¬]¬
          [a] [b] [c]       » index == 1 ? null : true          » [a] ^ [c]
          [a] [b]           » (context.stop(), selection + '!') » [a!] [b]
          """)
  void whatDidNotChangeKeepsItsBytesAndItsCursors(String before, String source, String after)
      throws ScriptException {
    var plain = new StringBuilder();
    var ranges = new ArrayList<Range>();
    long anchor = 0;
    for (char c : before.replace("¶", "\n").replace("¬", "\r\n").toCharArray()) {
      long at = Text.of(plain.toString()).length();
      switch (c) {
        case '^' -> ranges.add(Range.at(at));
        case '[' -> anchor = at;
        case ']' -> ranges.add(new Range(anchor, at));
        default -> plain.append(c);
      }
    }
    Text text = Text.of(plain.toString());
    Selection selection = Selection.of(ranges, 0);
    TransformRun run = runOn(text, selection, before.contains("¬") ? "\r\n" : "\n");
    run.run(Transform.of(source, ""));
    assertThat(marked(text, run.edit(selection))).isEqualTo(after);
  }

  @Test
  void aFilterOfManyRepeatedLinesTouchesOnlyThoseItDrops() throws ScriptException {
    String many =
        IntStream.range(0, 3000).mapToObj(i -> i + "\n\n\n").collect(Collectors.joining());
    Rewrite rewrite =
        runOn(Text.of(many), Selection.START, "\n")
            .run(Transform.of("lines.filter((_, i) => i % 3 != 2)", ""));
    assertThat(rewrite.tally()).isEqualTo(new Tally(0, 3000, 0));
    assertThat(rewrite.changes().apply(Text.of(many))).hasToString(many.replace("\n\n\n", "\n\n"));
  }

  @Test
  void tooManyLinesAreRefused() {
    TransformRun run = runOn(Text.of("\n".repeat(2_000_001)), Selection.START, "\n");
    assertThatThrownBy(() -> run.run(Transform.of("lines.length", "")))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("over 2 million lines");
  }

  private static TransformRun runOn(Text text, Selection selection, String newline) {
    List<Block> blocks =
        selection.isEmpty()
            ? List.of(new Block(0, text.lineCount() - 1))
            : Block.of(text, selection);
    var subject = new Subject(text, blocks, selection.ranges(), newline, new Origin(null, ""));
    return new TransformRun(subject, Long.MAX_VALUE);
  }

  private static String marked(Text before, Edit edit) {
    Text text = edit.changes().apply(before);
    var marked = new StringBuilder();
    long at = 0;
    for (Range range : edit.selection().ranges()) {
      marked.append(text.string(at, range.from()));
      marked.append(range.isEmpty() ? "^" : "[" + text.string(range.from(), range.to()) + "]");
      at = range.to();
    }
    return (marked + text.string(at, text.length())).replace("\r\n", "¬").replace("\n", "¶");
  }
}
