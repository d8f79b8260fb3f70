package dev.jted.terminal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyTest {
  @ParameterizedTest
  @CsvSource({
    "shift+alt+ctrl+x, Ctrl+Alt+Shift+X",
    "ctrl+alt+up, Ctrl+Alt+Up",
    "PGDN, PgDn",
    "a, a",
    "Shift+a, A",
    "Shift+Space, Space",
    "+, +",
    "Ctrl++, Ctrl++",
    "Ctrl+_, Ctrl+/",
    "Alt+é, Alt+É"
  })
  void aKeyHasOneWrittenForm(String written, String canonical) {
    assertThat(Key.parse(written)).hasToString(canonical).isEqualTo(Key.parse(canonical));
  }

  @ParameterizedTest
  @CsvSource({"a, a", "A, A", "🍕, 🍕", "Space, ' '", "Enter,", "Ctrl+A,", "Alt+Space,"})
  void onlyPlainCharactersTypeText(String key, String text) {
    assertThat(Key.parse(key).text()).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({
    "Cmd+S, Unknown modifier \"Cmd\"",
    "Ctrl+PageUp, PgUp",
    "F13, Unknown key \"F13\"",
    "Ctrl+, The key is missing",
    "'', The key is missing"
  })
  void aMistakeIsExplained(String written, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Key.parse(written))
        .withMessageContaining(message);
  }
}
