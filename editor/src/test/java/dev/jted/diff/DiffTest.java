package dev.jted.diff;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.text.ChangeSet;
import dev.jted.text.Text;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DiffTest {
  private static Text randomText(Random random) {
    return Text.of(
        random
            .ints(random.nextInt(30), 0, 6)
            .mapToObj(i -> List.of("a", "b", "é", "\n", "\n", "\r\n").get(i))
            .collect(Collectors.joining()));
  }

  @Property(seed = "1", tries = 2000)
  void theChangesLeadFromOneTextToTheOther(@ForAll long seed) {
    var random = new Random(seed);
    Text before = randomText(random);
    Text after = randomText(random);
    ChangeSet changes = Diff.changes(before, after);
    assertThat(changes.apply(before)).hasToString(after.toString());
    assertThat(DiffListing.of(before, changes, 1, 100).isEmpty()).isEqualTo(before.equals(after));
  }

  @Test
  void aListingShowsContextGapsAndChangedCharacters() {
    Text before = Text.of("snake_case and more_words\n1\n2\n3\n4\ngone\n");
    Text after = Text.of("snakeCase and moreWords\n1\n2\n3\n4\n");
    List<DiffLine> rows = DiffListing.of(before, Diff.changes(before, after), 1, 100);
    assertThat(rows)
        .map(row -> row.role() + " " + row.text() + " " + row.marked())
        .containsExactly(
            "REMOVED snake_case and more_words {5, 6, 19, 20}",
            "ADDED snakeCase and moreWords {5, 18}",
            "KEPT 1 {}",
            "GAP  {}",
            "KEPT 4 {}",
            "REMOVED gone {}");
  }

  @Property(seed = "1", tries = 500)
  void aListingsNumbersRiseAndNameItsLinesInBothTexts(@ForAll long seed) {
    var random = new Random(seed);
    Text before = randomText(random);
    Text after = randomText(random);
    List<DiffLine> rows = DiffListing.of(before, Diff.changes(before, after), 1, 100);
    assertNumbered(rows, DiffLine::oldLine, before);
    assertNumbered(rows, DiffLine::newLine, after);
  }

  private static void assertNumbered(
      List<DiffLine> rows, Function<DiffLine, Integer> number, Text text) {
    List<DiffLine> own = rows.stream().filter(row -> number.apply(row) != DiffLine.ABSENT).toList();
    assertThat(own.stream().map(number).toList()).isSorted().doesNotHaveDuplicates();
    assertThat(own).allMatch(row -> row.text().equals(text.line(number.apply(row))));
  }

  @Test
  void unchangedLinesAreFoundAmongVeryManyChangedOnes() {
    Text before =
        Text.of(
            IntStream.range(0, 20_000)
                .mapToObj(i -> "line " + i + "\n")
                .collect(Collectors.joining()));
    Text after = Text.of(before.toString().replaceAll("line (\\d*[13579])\n", "odd $1\n"));
    assertThat(Diff.hunks(before, after)).hasSize(10_000).startsWith(new Hunk(1, 2, 1, 2));
  }
}
