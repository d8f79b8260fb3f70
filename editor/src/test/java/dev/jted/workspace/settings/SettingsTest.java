package dev.jted.workspace.settings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.highlight.Language;
import dev.jted.highlight.Languages;
import dev.jted.text.Text;
import java.nio.file.Path;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
  void anOptionCanBeSetForOneLanguage() {
    Settings settings =
        Settings.parse(Text.of("soft-wrap.md = on\ntheme.c = latte\ntab-width.cobra = 2"));
    Language markdown = Languages.named("markdown").orElseThrow();
    assertThat(settings.of(markdown).get(Option.SOFT_WRAP)).isTrue();
    assertThat(settings.of(Languages.PLAIN).get(Option.SOFT_WRAP)).isFalse();
    assertThat(settings.with(Option.SOFT_WRAP, false).of(markdown).get(Option.SOFT_WRAP)).isFalse();
    assertThat(settings.mistakes())
        .map(KeyValues.Mistake::cause)
        .containsExactly("theme cannot be set for one language", "there is no language cobra");
  }

  @ParameterizedTest
  @CsvSource({
    "/p/a.tpl, html",
    "/p/a.h, cpp",
    "/p/old/x/a.h, c",
    "/p/a.py, python",
    "Justfile, makefile"
  })
  void theLastPatternThatFitsGivesAFileItsLanguage(String path, String id) {
    Settings settings =
        Settings.parse(
            Text.of(
                "language.*.{tpl,htm} = html\nlanguage.*.h = c++\nlanguage.old/** = c\nlanguage.Justfile = makefile"));
    assertThat(settings.fileLanguages().of(path, Text.EMPTY).id()).isEqualTo(id);
  }

  @Test
  void aDialectFallsBackOnItsLanguage() {
    Settings settings =
        Settings.parse(
            Text.of(
                "formatter.typescript = f\ntab-width.tsx = 3\ntab-width.typescript = 2\nsoft-wrap.json = on\nformatter.c = g"));
    Function<String, Settings> of = id -> settings.of(Languages.named(id).orElseThrow());
    assertThat(of.apply("tsx").get(Option.FORMATTER)).isEqualTo("f");
    assertThat(of.apply("tsx").get(Option.TAB_WIDTH)).isEqualTo(3);
    assertThat(of.apply("typescript").get(Option.TAB_WIDTH)).isEqualTo(2);
    assertThat(of.apply("jsonc").get(Option.SOFT_WRAP)).isTrue();
    assertThat(of.apply("glsl").get(Option.FORMATTER)).isEqualTo("auto");
  }
}
