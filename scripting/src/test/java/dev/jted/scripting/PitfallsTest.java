package dev.jted.scripting;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PitfallsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      textBlock =
          """
          json.id == 1234567890123456789    » put n after them
          json.id == 1234567890123456789n   »
          json.size < 1e18                  »
          row => row.age > 60               » ({row})
          row => row.split(",").length > 1  »
          json => json.length               »
          """)
  void codeThatMisleadsIsWarnedOf(String source, String advice) throws ScriptException {
    var warning = Transform.of(source, "").warning();
    assertThat(warning.isPresent()).isEqualTo(advice != null);
    warning.ifPresent(text -> assertThat(text).contains(advice));
  }

  @Test
  void jsonAloneKeepsFalseAndNull() throws ScriptException {
    String values = "false\nnull\n1\n";
    assertThat(Records.run(Records.script("json"), values)).isEqualTo(values);
  }
}
