package dev.jted.workspace.settings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.highlight.Language;
import dev.jted.highlight.Languages;
import dev.jted.text.Text;
import java.util.HashMap;
import java.util.Objects;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PreferencesTest {
  /** A level is written as its number of spaces, or as t. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      python   |   |                         |                                   | 4
      yaml     |   |                         |                                   | 2
      ruby     |   |                         |                                   | 2
      go       |   |                         |                                   | t
      text     |   |                         |                                   | t
      text     |   | indent-width = 2        |                                   | t
      text     | 3 |                         |                                   | 3
      python   | t |                         |                                   | t
      python   | 2 | indent-style = file     |                                   | 2
      python   |   | indent-width = 2        |                                   | 2
      python   | 3 | indent-width = 2        |                                   | 3
      python   | t | indent-width.python = 2 |                                   | 2
      go       | t | indent-style = space    |                                   | 4
      c        | 2 | indent-style = tab      |                                   | t
      c        | 2 | indent-style.go = tab   |                                   | 2
      c        | t | indent-style = tab      | indent_style=space,indent_size=3  | 3
      c        | 2 |                         | indent_style=tab                  | t
      makefile | 2 |                         |                                   | t
      yaml     | t |                         |                                   | 2
      """)
  void editorConfigOverrulesTheSettingsTheFileAndTheLanguage(
      String language, String used, String settings, String config, String expected) {
    Preferences preferences =
        preferences(settings, config, Optional.ofNullable(used).map(PreferencesTest::level));
    Language found = Languages.named(language).orElseThrow();
    assertThat(preferences.conventions("\n", found).indent()).isEqualTo(level(expected));
    assertThat(preferences.choosing("     ").conventions("\n", found).indent()).isEqualTo("     ");
  }

  @Test
  void aSaveTidiesOnlyWhenAskedAndOnlyChangedLines() {
    assertThat(tidied(null, null)).isEqualTo("a \nB \nc ");
    assertThat(tidied("trim-on-save = on", null)).isEqualTo("a \nB\nc ");
    assertThat(tidied("final-newline = on", null)).isEqualTo("a \nB \nc \n");
    assertThat(tidied("trim-on-save = on", "trim_trailing_whitespace=false"))
        .isEqualTo("a \nB \nc ");
    assertThat(tidied(null, "insert_final_newline=true")).isEqualTo("a \nB \nc ");
  }

  private static String tidied(String settings, String config) {
    Text text = Text.of("a \nB \nc ");
    return preferences(settings, config, Optional.empty())
        .tidy(Text.of("a \nb \nc "), text, "\n", Languages.PLAIN)
        .apply(text)
        .toString();
  }

  private static Preferences preferences(String settings, String config, Optional<String> used) {
    var properties = new HashMap<String, String>();
    for (String property : config == null ? new String[0] : config.split(",", -1)) {
      properties.put(property.split("=", -1)[0], property.split("=", -1)[1]);
    }
    return new Preferences(
        Settings.parse(Text.of(Objects.toString(settings, ""))),
        new EditorConfig(properties),
        used,
        Optional.empty());
  }

  private static String level(String written) {
    return written.equals("t") ? "\t" : " ".repeat(Integer.parseInt(written));
  }
}
