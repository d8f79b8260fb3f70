package dev.jted.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.ui.command.Commands;
import dev.jted.ui.help.KeyTable;
import dev.jted.workspace.settings.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the manual's tables equal to the program. {@code -Dmanual.update} rewrites them. */
class ManualTest {
  private static final String MARKER = "<!-- What follows is made by ManualTest. -->\n";

  @TempDir Path root;

  @Test
  void theKeyTableListsEveryCommand() throws IOException {
    var table = new StringBuilder();
    try (var rig = new Rig(root)) {
      KeyTable.of(rig.editor.ui().commands())
          .forEach(
              (topic, rows) -> {
                table
                    .append("\n### ")
                    .append(topic)
                    .append("\n\n| keys | action | command |\n|---|---|---|\n");
                rows.forEach(
                    row ->
                        table.append(
                            "| %s | %s | `%s` |\n"
                                .formatted(
                                    row.keys().stream()
                                        .map(key -> "`" + key.replace("|", "\\|") + "`")
                                        .collect(Collectors.joining(" ")),
                                    row.title(),
                                    row.name())));
              });
    }
    assertEndsWith("keys.md", table.toString());
  }

  @Test
  void theOptionTableListsEveryOption() throws IOException {
    assertEndsWith(
        "settings.md",
        "\n| option | default | by language | meaning |\n|---|---|---|---|\n"
            + Option.all().stream()
                .map(
                    option ->
                        "| `%s` | `%s` | %s | %s |\n"
                            .formatted(
                                option.name(),
                                option.fallback(),
                                option.isPerLanguage() ? "yes" : "",
                                option.help()))
                .collect(Collectors.joining()));
  }

  @Test
  void noDefaultKeyIsTakenFromAnotherCommand() throws IOException {
    try (var rig = new Rig(root)) {
      Commands commands = rig.editor.ui().commands();
      assertThat(commands.all())
          .allSatisfy(
              command ->
                  assertThat(commands.keysOf(command.name())).isEqualTo(command.defaultKeys()));
    }
  }

  private static void assertEndsWith(String page, String table) throws IOException {
    Path file = Path.of("..", "docs", page);
    String content = Files.readString(file);
    String expected = content.substring(0, content.indexOf(MARKER)) + MARKER + table;
    if (System.getProperty("manual.update") != null) {
      Files.writeString(file, expected);
    }
    assertThat(file).content(UTF_8).isEqualTo(expected);
  }
}
