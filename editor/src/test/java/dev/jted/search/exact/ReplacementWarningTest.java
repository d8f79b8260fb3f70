package dev.jted.search.exact;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReplacementWarningTest {
  private static final Finder TWO_GROUPS = Finder.compile("(a) (?<last>b)", true, false, false);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          \\2 \\1   | \\2 is inserted as typed. For the group, write $2.
          $1\\0     | \\0 is inserted as typed. For the group, write $0.
          \\g<1>    | \\g<1> is inserted as typed. For the group, write $1.
          \\k<last> | \\k<last> is inserted as typed. For the group, write ${last}.
          $<last>   | $<last> is inserted as typed. For the group, write ${last}.
          $last     | $last is inserted as typed. For the group, write ${last}.
          $1 $3     | $3 is inserted as typed. The pattern has no group 3.
          \\3       | \\3 is inserted as typed. The pattern has no group 3.
          ${first}  | ${first} is inserted as typed. The pattern has no group first.
          """)
  void whatOnlyLooksLikeAReferenceIsWarnedOf(String replacement, String warning) {
    assertThat(TWO_GROUPS.warningAbout(replacement)).hasValue(warning);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"$2 $1", "${last}$&", "$12", "\\\\1", "$$3", "$HOME", "\\n\\d", "$", "${"})
  void referencesEscapesAndPlainTextAreNot(String replacement) {
    assertThat(TWO_GROUPS.warningAbout(replacement)).isEmpty();
  }

  @Test
  void aLiteralSearchHasNoReferences() {
    assertThat(Finder.compile("(a)", false, false, false).warningAbout("\\1 $3")).isEmpty();
  }
}
