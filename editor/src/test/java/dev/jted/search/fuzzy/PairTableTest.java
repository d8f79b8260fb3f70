package dev.jted.search.fuzzy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.search.Samples;
import dev.jted.text.Utf8;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PairTableTest {

  @Property(seed = "1", tries = 100)
  void stopsWhereItsPrefilterDoes(@ForAll long seed) {
    var random = new Random(seed);
    var text = new StringBuilder();
    for (int i = 0; i < 20; i++) {
      text.append(Samples.line(random)).append('\n');
    }
    byte[] bytes = Utf8.encode(text.toString());
    Query query = Query.parse(Samples.query(random));
    for (Prefilter prefilter :
        List.of(
            query.lineFilter(),
            query.wholeNameFilter(),
            query.unbrokenFilter(),
            query.forgivingSlips().orElse(query).lineFilter())) {
      var pairs = new PairTable();
      for (int from = 0; from < bytes.length; from++) {
        int to = from + random.nextInt(bytes.length - from + 1);
        assertThat(pairs.next(prefilter, bytes, from, to))
            .isEqualTo(prefilter.next(bytes, from, to));
      }
    }
  }
}
