package dev.jted.diff;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.diff.DiffLine.Role;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellDiffTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ,  | Ann,«30»,x           | Ann,«31»,x
          ,  | «1»,«2»,3            | «2»,«1»,3
          ,  | a,«"b, ""c"", d"»,e  | a,«"b, ""c"", D"»,e
          ,  | a,«b»,c              | a,c
          ,  | a,b                  | a,b,«new»
          ,  | a,,c                 | a,«b»,c
          ,  | «a»,"open, quote     | «b»,"open, quote
          ,  | end of a quote",«3»  | end of a quote",«4»
          ;  | pear;«1,50»;3        | pear;«1,75»;3
          :: | a::«b:c»::d          | a::«b:e»::d
          """)
  void wholeCellsAreMarked(String separator, String before, String after) {
    DiffLine removed = DiffLine.unnumbered(Role.REMOVED, before.replaceAll("[«»]", ""));
    DiffLine added = DiffLine.unnumbered(Role.ADDED, after.replaceAll("[«»]", ""));
    new CellDiff(separator).mark(removed, added);
    assertThat(withMarks(removed)).isEqualTo(before);
    assertThat(withMarks(added)).isEqualTo(after);
  }

  private static String withMarks(DiffLine line) {
    var shown = new StringBuilder(line.text());
    for (int end = line.marked().length(); end > 0; ) {
      int start = line.marked().previousClearBit(end - 1) + 1;
      shown.insert(end, '»').insert(start, '«');
      end = line.marked().previousSetBit(start - 1) + 1;
    }
    return shown.toString();
  }
}
