package dev.jted.search.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.jted.search.Samples;
import dev.jted.text.Text;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegexTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          $2=$1          | é=key
          $0 $&          | key:é key:é
          ${name}s ${1}0 | keys key0
          $10            | key0
          <$3>           | <>
          $$1 \\\\n      | $1 \\n
          $4 ${no} ${ $  | $4 ${no} ${ $
          a\\tb\\q\\     | a\tb\\q\\
          """)
  void aReplacementRefersToGroups(String replacement, String expected) {
    assertThat(first("(?<name>\\w+):(.)(x)?", "🍕\r\n key:é").expand(replacement))
        .isEqualTo(expected);
  }

  @Test
  void aNewlineInAReplacementIsTheTextsOwn() {
    assertThat(first("b", "a\r\nb").expand("\\n")).isEqualTo("\r\n");
    assertThat(first("b", "b").expand("\\n")).isEqualTo("\n");
    assertThat(first("(a\\s)b", "a\r\nb").expand("$1")).isEqualTo("a\r\n");
  }

  @Test
  void aLiteralSearchReplacesVerbatim() {
    Found found = Finder.compile("a", false, true, false).next(Text.of("a"), 0).orElseThrow();
    assertThat(found.expand("$0\\n")).isEqualTo("$0\\n");
  }

  @ParameterizedTest
  @CsvSource({
    "(a,missing closing )",
    "a),Bad pattern",
    "[a,missing closing ]",
    "a(?=b),Look-ahead",
    "(?<!a)b,look-behind",
    "(a)\\1,Back-references",
    "((a{999}){999}){999},too large",
    "(a{999})(?i){999},too large",
    "(a{999})\\Q\\E{999},too large",
    "a{99999999999999999999},too large"
  })
  void aBadPatternIsRefusedWithItsCause(String pattern, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Finder.compile(pattern, true, false, false))
        .withMessageContaining(cause);
  }

  @Test
  void deepNestingIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Finder.compile("(".repeat(9999) + ")".repeat(9999), true, true, false));
  }

  @Test
  void whatOnlyLooksLikeAHighCountIsAccepted() {
    assertThat(first("\\x{1000}?[{9999}]\\Q{9999}", "9{9999}").to()).isEqualTo(7);
    assertThat(first("(a?){600}b", "aab").to()).isEqualTo(3);
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aPatternThatWouldBacktrackForeverEnds() {
    assertThat(first("(a+)+b|c", "a".repeat(5000) + "c").from()).isEqualTo(5000);
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void lettersNewerThanTheEnginesCaseTablesDoNotHangIt() {
    for (int c = 0x80; c <= Character.MAX_CODE_POINT; c++) {
      if (Character.toUpperCase(c) != c || Character.toLowerCase(c) != c) {
        String letter = Character.toString(c);
        assertThat(first(letter, "\n" + letter).from()).isEqualTo(1);
      }
    }
    assertThat(first("\\Q\u1c80\\E[\\d-\u1c81]", "-\u1c80\u1c81").from()).isEqualTo(1);
    assertThat(first("[\\x{100}-\\x{2000}]", "aā").from()).isEqualTo(1);
    assertThat(first("[^\\x00-\\x7F]", "aā").from()).isEqualTo(1);
  }

  @Property(seed = "1", tries = 2000)
  void anyPatternIsRefusedOrGivesSpansWithinTheText(@ForAll long seed) {
    var random = new Random(seed);
    String pattern =
        Samples.join(
            random, 7, "a ( ) [ ] { } 2 , * ? | ^ $ \\ Q E b . (? : i - 🍕".split(" ", -1));
    Finder finder;
    try {
      finder = Finder.compile(pattern, true, random.nextBoolean(), random.nextBoolean());
    } catch (IllegalArgumentException e) {
      assertThat(e).hasMessageMatching("(Bad pattern|Back-references|The pattern).*");
      return;
    }
    Text text = Text.of("a🍕\r\n2 a");
    finder.forEach(
        text,
        0,
        text.length(),
        found -> {
          assertThat(text.snap(found.to()))
              .isEqualTo(found.to())
              .isGreaterThanOrEqualTo(found.from());
          return true;
        });
  }

  private static Found first(String pattern, String text) {
    return Finder.compile(pattern, true, false, false).next(Text.of(text), 0).orElseThrow();
  }
}
