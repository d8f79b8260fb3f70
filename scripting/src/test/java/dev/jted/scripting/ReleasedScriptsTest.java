package dev.jted.scripting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A script that has one of our names for a purpose of its own gives what it always gave. */
class ReleasedScriptsTest {
  static Stream<String> recorded() {
    return Resources.text("released-scripts.txt").lines().filter(row -> !row.startsWith("#"));
  }

  @ParameterizedTest
  @MethodSource("recorded")
  void aScriptKeepsItsResult(String row) throws ScriptException {
    String[] parts = row.split(" » ", 2);
    var transform = Transform.of(parts[0], "-e");
    var output = new ArrayList<String>();
    try {
      transform.run(
          new Origin(null, "text"),
          Transforms.linesOf(List.of("1", "22", "3")),
          (_, result) -> output.addAll(result));
    } catch (ScriptException e) {
      output.add(e.getMessage().split("\\. ", -1)[0]);
    }
    assertThat(String.join("¶", output)).isEqualTo(parts[1]);
    assertThat(transform.unit()).isEqualTo(Unit.LINE);
  }
}
