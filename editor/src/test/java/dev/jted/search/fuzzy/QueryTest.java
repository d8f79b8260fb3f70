package dev.jted.search.fuzzy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.search.Accents;
import dev.jted.search.Letters;
import dev.jted.search.Samples;
import dev.jted.text.Utf8;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QueryTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          schtmoutidle | [sch]edule_[t]i[m]e[out]_[idle](2);
          ab           | a_x_b then [ab]
          fb           | [f]oo[B]ar
          bar foo      | [foo] and [bar]
          Foo          | foo [Foo]
          'oba         | o_b_a fo[oba]r
          ^int         | "\t [int] print"
          ;$           | "a; b[;] "
          ^a$          | [a]
          a !z         | [a]bc
          a\\ b        | a_b [a b]
          $            | 5[$] each
          éσ           | 🍕 [ÉΣ]
          σ            | οδο[ς]
          🍕x          | a[🍕x]
          𐐨            | [𐐀]
          danco        | [Danço]
          über         | x[u\u0308ber]
          u\u0308ber   | [Über]
          cafe$        | le [cafe\u0301]
          'viet        | [Vie\u0323\u0302t] Nam
          ^lodz        | [Łódź]
          istanbul     | [İstanbul]
          Ecole        | école [École]
          ελληνικα     | [Ελληνικά]
          ежик         | [ёжик]
          'שלום        | [ש\u05b8\u05c1לו\u05b9ם]
          が           | か[か\u3099]
          한           | [\u1112\u1161\u11ab]
          """)
  void marksTheBestPlacing(String query, String expected) {
    String candidate = expected.replaceAll("[\\[\\]]", "");
    Match match = Query.parse(query).match(candidate).orElseThrow();
    assertThat(Samples.marked(candidate, match)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "ba,ab",
        "Foo,foo",
        "É,é",
        "é,e",
        "é,è",
        "é,e\u0300",
        "か,が",
        "=,≠",
        "!e,é",
        "'ac,abc",
        "^b,ab",
        "a$,ab",
        "!b,abc",
        "!^a,ab",
        "a z,a"
      })
  void refuses(String query, String candidate) {
    assertThat(Query.parse(query).match(candidate)).isEmpty();
  }

  @Test
  void anOperatorAloneFiltersNothingYet() {
    assertThat(Query.parse("  ! ' ^ !^ ").isEmpty()).isTrue();
    assertThat(Query.parse("").match("anything")).isPresent();
  }

  @Test
  void foldingKeepsEveryCharactersLengthAndItsSideOfAscii() {
    for (int c = 0; c <= Character.MAX_CODE_POINT; c++) {
      int folded = Letters.fold(c);
      if (folded != c) {
        assertThat(Character.charCount(folded)).isEqualTo(Character.charCount(c));
        assertThat(folded < 0x80).isEqualTo(c < 0x80);
      }
    }
  }

  @Test
  void thePrefilterKnowsTheFirstByteOfEveryAccentedLatinLetter() {
    for (int c = 0x80; c < 0x3000; c++) {
      if (Accents.plain(c) < 0x80) {
        assertThat(Accents.mayStartLatinLetter(Utf8.encode(Character.toString(c))[0] & 0xFF))
            .isTrue();
      }
    }
  }

  @Property(seed = "1", tries = 3000)
  void scoresAsTheBestOfAllPlacings(@ForAll long seed) {
    var random = new Random(seed);
    String typed = Samples.query(random);
    String line = Samples.line(random);
    Optional<Integer> score = Query.parse(typed).match(line).map(Match::score);
    assertThat(score).isEqualTo(ReferenceScorer.score(typed, line).stream().boxed().findAny());
    score.ifPresent(found -> assertThat(found).isLessThanOrEqualTo(Query.parse(typed).ceiling()));
  }

  @Property(seed = "2", tries = 1000)
  void theMarksSpellTheTerm(@ForAll long seed) {
    var random = new Random(seed);
    String term = Samples.join(random, 4, "a", "b", "é", "🍕");
    String line = Samples.line(random) + Samples.line(random);
    Optional<Match> match = Query.parse(term).match(line);
    if (match.isPresent() && !term.isEmpty()) {
      var letters = new StringBuilder();
      match.get().marked().stream().forEach(i -> letters.append(line.charAt(i)));
      assertThat(Query.parse("^" + term + "$").match(letters.toString())).isPresent();
    }
  }
}
