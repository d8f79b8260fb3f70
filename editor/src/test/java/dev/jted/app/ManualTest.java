package dev.jted.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.scripting.Library;
import dev.jted.ui.command.Commands;
import dev.jted.ui.help.KeyTable;
import dev.jted.workspace.settings.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds the manual's tables, the man page and the completions equal to the program. {@code
 * -Dmanual.update} rewrites them.
 */
class ManualTest {
  private static final String MARKER = "<!-- What follows is made by ManualTest. -->\n";
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)([^)]*)\\)");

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
  void theManPageAndTheCompletionsHaveEveryFlagAndTransform() throws IOException {
    var parts = new ShellFileParts(new Library(root).list());
    assertHasBetweenMarkers("man/man1/jted.1", parts.manPage());
    assertHasBetweenMarkers("bash-completion/completions/jted", parts.bash());
    assertHasBetweenMarkers("zsh/site-functions/_jted", parts.zsh());
    assertHasBetweenMarkers("fish/vendor_completions.d/jted.fish", parts.fish());
  }

  /** A package has the README and {@code docs}, and nothing else of the source tree. */
  @Test
  void everyLinkLeadsToAPageOrHeadingOfTheManual() throws IOException {
    List<Path> files;
    try (Stream<Path> docs = Files.list(Path.of("..", "docs"))) {
      files = Stream.concat(Stream.of(Path.of("..", "README.md")), docs).toList();
    }
    var targets = new ArrayList<>(files.stream().map(Path::toString).toList());
    var links = new ArrayList<String>();
    for (Path page : files.stream().filter(file -> file.toString().endsWith(".md")).toList()) {
      String content = Files.readString(page).replaceAll("(?s)```.*?```", "");
      HEADING
          .matcher(content)
          .results()
          .forEach(match -> targets.add(page + anchor(match.group(1))));
      for (MatchResult link : LINK.matcher(content).results().toList()) {
        Path file = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        links.add(file.normalize() + link.group(2));
      }
    }
    assertThat(links).isNotEmpty().filteredOn(link -> !targets.contains(link)).isEmpty();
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

  private static String anchor(String heading) {
    return "#" + heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-');
  }

  private static void assertEndsWith(String page, String table) throws IOException {
    Path file = Path.of("..", "docs", page);
    String content = Files.readString(file);
    assertHolds(file, content.substring(0, content.indexOf(MARKER)) + MARKER + table);
  }

  private static void assertHasBetweenMarkers(String name, String part) throws IOException {
    Path file = Path.of("src/dist/share", name);
    String content = Files.readString(file);
    int start = content.indexOf('\n', content.indexOf("Made by ManualTest from here")) + 1;
    int end = content.lastIndexOf('\n', content.indexOf("Made by ManualTest up to here")) + 1;
    assertHolds(file, content.substring(0, start) + part + content.substring(end));
  }

  private static void assertHolds(Path file, String expected) throws IOException {
    if (System.getProperty("manual.update") != null) {
      Files.writeString(file, expected);
    }
    assertThat(file).content(UTF_8).isEqualTo(expected);
  }
}
