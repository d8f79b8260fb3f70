package dev.jted.search.exact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.search.fuzzy.Query;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SubstringTest {
  @Property(seed = "1")
  void findsWhatIndexOfFinds(@ForAll long seed) {
    var random = new Random(seed);
    String haystack =
        random.ints(2000, 0, 60).mapToObj(i -> i == 0 ? "b" : "a").collect(Collectors.joining());
    int start = random.nextInt(1800);
    String pattern = haystack.substring(start, start + 1 + random.nextInt(199));
    int from = random.nextInt(1000);
    assertThat(new Substring(pattern).in(haystack, from, 1900))
        .isEqualTo(haystack.indexOf(pattern, from, 1900));
  }

  @Test
  void onlyTheStartOfAHugeFuzzyQueryCounts() {
    assertThat(Query.parse("x".repeat(20_000)).match("x".repeat(300))).isPresent();
  }
}
