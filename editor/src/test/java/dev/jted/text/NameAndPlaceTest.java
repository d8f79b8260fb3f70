package dev.jted.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NameAndPlaceTest {
  @ParameterizedTest
  @CsvSource({
    "e.c:4, e.c, 4:1",
    "e.c:4:2:, e.c, 4:2",
    "e.c:, e.c, ''",
    "new.c:4, new.c, 4:1",
    "at:12, at:12, ''",
    "at:12:3, at:12, 3:1",
    "a:b, a:b, ''",
    ":4, :4, ''"
  })
  void aPlaceIsTakenOffUnlessItIsPartOfAName(String typed, String name, String place) {
    NameAndPlace parsed = NameAndPlace.parse(typed, Set.of("e.c", "at:12")::contains);
    assertThat(parsed.name()).isEqualTo(name);
    assertThat(parsed.place().map(Position::toString).orElse("")).isEqualTo(place);
  }
}
