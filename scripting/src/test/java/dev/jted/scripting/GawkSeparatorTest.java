package dev.jted.scripting;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds {@code -F} equal to the real gawk's. */
class GawkSeparatorTest {
  private static final List<String> LINES =
      List.of("[a] b[c]d", "a|b.c\\d", " a  b\tc ", "a,b;;c", "plain");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[][]",
        "[^]a-z]",
        "[]]",
        "\\\\|",
        "\\|",
        "\\\\.",
        "\\\\\\\\",
        "\\\\t",
        "\\\\[",
        " *",
        " +",
        ";*",
        "[,;]?",
        "[[:space:]]*",
        "[][:blank:]]+",
        ",|;",
        "[|.]"
      })
  void aSeparatorSplitsAsGawksDoes(String separator)
      throws IOException, InterruptedException, ScriptException {
    var transform = Transform.of("fields.join('/')", "").withSeparator(separator);
    assertThat(Transforms.apply(transform, LINES)).isEqualTo(gawk(separator));
  }

  private static List<String> gawk(String separator) throws IOException, InterruptedException {
    Process gawk;
    try {
      gawk =
          new ProcessBuilder("gawk", "-F", separator, "-v", "OFS=/", "{ $1 = $1; print }").start();
    } catch (IOException e) {
      return abort("gawk is not installed");
    }
    try (var in = gawk.outputWriter(UTF_8)) {
      in.write(String.join("\n", LINES) + "\n");
    }
    List<String> lines = gawk.inputReader(UTF_8).lines().toList();
    assertThat(gawk.waitFor()).isZero();
    return lines;
  }
}
