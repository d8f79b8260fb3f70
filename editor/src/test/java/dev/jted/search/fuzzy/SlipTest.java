package dev.jted.search.fuzzy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.search.Samples;
import dev.jted.text.Utf8;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SlipTest {
  @Property(seed = "1", tries = 300)
  void anyOneSlipGetsThroughTheFilterAndMatches(@ForAll long seed) {
    var random = new Random(seed);
    var word = new StringBuilder("w");
    for (int length = 4 + random.nextInt(14); word.length() < length; ) {
      word.append(Samples.pick(random, "a", "b", "c", "d", "e", "_", "1", "é", "я"));
    }
    byte[] line = Utf8.encode("x(" + word + ")");
    int at = random.nextInt(word.length() - 1);
    switch (random.nextInt(3)) {
      case 0 -> word.insert(at + 2, word.charAt(at)).deleteCharAt(at);
      case 1 -> word.setCharAt(at, 'z');
      default -> word.insert(at, 'z');
    }
    Query near = Query.parse(word.toString()).forgivingSlips().orElseThrow();
    assertThat(near.lineFilter().next(line, 0, line.length)).as("%s", word).isNotNegative();
    assertThat(near.match(Utf8.decode(line, 0, line.length))).as("%s", word).isPresent();
  }

  @Test
  void twoSlipsAreTooMany() {
    assertThat(Query.parse("aprseheadre").forgivingSlips().orElseThrow().match("parseheader"))
        .isEmpty();
  }
}
