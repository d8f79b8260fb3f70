package dev.jted.workspace.settings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.highlight.Languages;
import dev.jted.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SettingsTest {
  @TempDir Path folder;

  @Test
  void aMistakeNamesItsLineAndTheRestApplies() {
    Settings settings =
        Settings.parse(
            Text.of(
                "version = 1\ntab-width = wide\r\nnonsense\ncolour = red\nsoft-wrap = on # wrap\nkey.Ctrl+= = line.join"));
    assertThat(settings.mistakes())
        .map(mistake -> mistake.line() + ": " + mistake.cause())
        .containsExactly(
            "2: tab-width must be a number from 1 to 16, not \"wide\"",
            "3: expected name = value",
            "4: there is no option colour");
    assertThat(settings.get(Option.SOFT_WRAP)).isTrue();
    assertThat(settings.get(Option.TAB_WIDTH)).isEqualTo(4);
    assertThat(settings.bindings()).containsExactly(new KeyValues.Entry(6, "Ctrl+=", "line.join"));
  }

  @Test
  void everyLineOfTheTemplateWorksOnceUncommented() {
    Settings settings =
        Settings.parse(Text.of(Settings.template().replaceAll("(?m)^# (\\S+ = )", "$1")));
    assertThat(settings.mistakes()).isEmpty();
    assertThat(settings.values())
        .hasSameSizeAs(Option.all())
        .allSatisfy((option, value) -> assertThat(value).isEqualTo(option.fallback()));
  }

  @Test
  void editorConfigOverrulesTheSettingsWhichOverruleTheFile() throws IOException {
    Files.writeString(
        folder.resolve(".editorconfig"),
        "root = true\n[*.py]\nindent_style = space\nindent_size = 3\n");
    Settings tabs = Settings.DEFAULT.with(Option.INDENT_STYLE, "tab");
    assertThat(indent(tabs, "a.py")).isEqualTo("   ");
    assertThat(indent(tabs, "a.c")).isEqualTo("\t");
    assertThat(indent(Settings.DEFAULT, "a.c")).isEqualTo("  ");
  }

  private String indent(Settings settings, String name) throws IOException {
    return new Preferences(settings, EditorConfig.of(folder.resolve(name)), Optional.of("  "))
        .conventions("\n", Languages.PLAIN)
        .indent();
  }
}
