package dev.jted.edit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.text.Change;
import dev.jted.text.ChangeSet;
import dev.jted.text.Range;
import dev.jted.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SnippetTest {
  /** Each stop's number goes before it, and a bracket after it. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '"',
      textBlock =
          """
      f(${1:a}, ${2:b})$0; => f(1[a], 2[b])3[];
      ${2:é}$1 => 2[é]1[]3[]
      $1 = ${1:x} => 1[x] = 1[x]2[]
      ${1:a ${2:b} c}. => 1[a 2[b] c].3[]
      ${1|one,t\\,wo|} => 1[one]2[]
      \\\\n \\$1 \\} \\d } => \\n $1 } \\d }1[]
      ${NAME:me} $NAME ${1/a/${1:/upcase}/g}! => me  1[]!2[]
      $ ${ ${1:open => $ ${ 1[open]2[]
      """)
  void readsPlaces(String source, String expected) {
    Snippet snippet = Snippet.parse(source, blank -> blank);
    var marks = new ArrayList<Change>();
    for (int i = 0; i < snippet.stops().size(); i++) {
      for (Range span : snippet.stops().get(i).spans()) {
        marks.add(Change.insert(span.from(), (i + 1) + (span.isEmpty() ? "[]" : "[")));
        marks.add(Change.insert(span.to(), span.isEmpty() ? "" : "]"));
      }
    }
    marks.sort(
        Comparator.comparingLong(Change::from).thenComparingLong(mark -> mark.insert().length()));
    assertThat(ChangeSet.of(marks).apply(Text.of(snippet.text()))).hasToString(expected);
  }

  @Test
  void choicesAreKept() {
    assertThat(Snippet.parse("${1|one,t\\,wo|}", blank -> blank).stops().getFirst().choices())
        .containsExactly("one", "t,wo");
  }

  @Property(seed = "13")
  void anySourceGivesStopsWithinItsText(@ForAll("sources") String source) {
    Snippet snippet = Snippet.parse(source, blank -> blank);
    assertThat(snippet.stops())
        .isNotEmpty()
        .flatMap(Snippet.TabStop::spans)
        .allMatch(span -> span.to() <= Text.of(snippet.text()).length());
  }

  @Provide
  Arbitrary<String> sources() {
    return Arbitraries.of("$", "${", "1", "0", ":", "}", "|", ",", "\\", "/", "😀", "\n", "${1:")
        .list()
        .map(pieces -> String.join("", pieces));
  }
}
