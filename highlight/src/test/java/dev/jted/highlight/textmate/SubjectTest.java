package dev.jted.highlight.textmate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubjectTest {
  @Test
  void aRunawayExpressionMissesItsDeadline() {
    var deadline = Deadline.blocking();
    deadline.allow(5_000_000);
    var subject = new Subject("a".repeat(200), deadline);
    assertThatThrownBy(() -> subject.find(Expression.of("(a|aa)+\\1\\d"), 0, 200, false, false))
        .isInstanceOf(Deadline.Missed.class);
  }

  @Test
  void aThreadThatMayNotBlockLoadsNoGrammar() {
    var deadline = Deadline.interactive();
    deadline.allow(Integer.MAX_VALUE);
    assertThatThrownBy(() -> Grammar.of(List.of("ada", "ignore"), deadline))
        .isInstanceOf(Deadline.Missed.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          (?<=(?:a|bc)d?)x; (?<=a|ad|bc|bcd)x
          (?<!(a|[|)]b))(c); (?<!a|[|)]b)()(c)
          [(?<=]\\(?<=a?; [(?<=]\\(?<=a?
          """)
  void lookBehindsAreWrittenOut(String written, String expected) {
    assertThat(LookBehinds.writtenOut(written)).isEqualTo(expected);
  }
}
