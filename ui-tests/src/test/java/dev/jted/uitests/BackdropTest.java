package dev.jted.uitests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What lies behind a picker. */
class BackdropTest {
  @RegisterExtension final Sandbox box = new Sandbox();

  @ParameterizedTest
  @CsvSource({"JTED_COLORS, true", "JTED_COLORS, 256", "JTED_COLORS, 16", "NO_COLOR, 1"})
  void isDimmedAndHasNoCutWords(String variable, String value) {
    box.size(120, 24).env(variable, value).write("a.txt", ("whole ".repeat(18) + "\n").repeat(9));
    Terminal jted = box.edit("a.txt").press("Ctrl+End").await("Ln 10");
    Style before = jted.screen().styleOf("whole");
    jted.press("Ctrl+E")
        .await("╰")
        .awaitThat(
            screen -> {
              assertThat(screen.styleOf("whole")).isNotEqualTo(before);
              assertThat(screen.row(2)).matches(" +2( whole)+ +│.*│ +(whole ?)+");
            });
    jted.press("Escape").awaitThat(screen -> assertThat(screen.styleOf("whole")).isEqualTo(before));
  }
}
