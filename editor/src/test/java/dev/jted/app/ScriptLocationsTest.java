package dev.jted.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jted.scripting.ScriptException;
import dev.jted.text.Range;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.document.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Scripts read the list of locations, fill it, and read problems. */
class ScriptLocationsTest {
  private static final String LISTED =
      "editor.locations.map(l => `${l.path}:${l.line}:${l.column}-${l.endColumn} `"
          + " + (l.message ?? l.text)).join('|')";

  @AutoClose private Rig rig;
  private Path work;
  private Buffer open;

  @BeforeEach
  void start(@TempDir Path root) throws IOException {
    rig = new Rig(root);
    work = root.resolve("work");
    Files.writeString(work.resolve("b.txt"), "none\n  a pear\n");
    open = rig.workspace.open(Files.writeString(work.resolve("a.txt"), "🍕 pear\n"));
  }

  private String evaluate(String source) throws ScriptException {
    return rig.wiring.scripting().evaluate(source, "test");
  }

  @Test
  void theListIsReadAsItStandsAfterEdits() throws ScriptException {
    assertThat(evaluate("editor.locations")).isEqualTo("[]");
    rig.press("Enter", "Alt+F").type("pear").press("Enter");
    evaluate("editor.locations; buffer.replace(0, 0, '\\n')");
    assertThat(evaluate(LISTED)).contains("a.txt:3:3-7 🍕 pear|b.txt:2:5-9 a pear");
    assertThat(evaluate("editor.locations.map(l => l.buffer === buffer)")).contains("true, false");
  }

  @Test
  void aFilteredListKeepsItsSpans() throws ScriptException {
    rig.press("Alt+F").type("pear").press("Enter");
    evaluate("editor.locations = editor.locations.filter(l => !l.buffer)");
    assertThat(rig.press("F4").type("plum").text()).isEqualTo("none\n  a plum\n");
  }

  @Test
  void searchHitsMessagesAndUnnamedBuffersCanBeListed() throws ScriptException {
    evaluate(
        """
        editor.locations = [...project.search('none'), { path: 'a.txt', line: 1, message: 'Look' },
          { buffer: editor.create('draft'), line: 1 }]
        """);
    assertThat(evaluate(LISTED)).contains("null:1:1-1 draft|a.txt:1:1-1 Look|b.txt:1:1-1 none");
    assertThat(rig.press("Left").screen()).contains("3 places in 3 files");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [{ line: 1 }]                                 | a path or a buffer
          [{ path: 'a.txt', line: 0 }]                  | line must be a whole number from 1
          [{ path: 'b.txt', line: 9 }]                  | b.txt has no line 9
          [{ path: 'c.txt', line: 1 }]                  | c.txt
          [{ path: 'a.txt', line: 2, endLine: 1 }]      | at or after its start
          """)
  void aMistakeLeavesTheListAsItWas(String locations, String words) throws ScriptException {
    evaluate("editor.locations = [{ path: 'b.txt', line: 1 }]");
    assertThatThrownBy(() -> evaluate("editor.locations = " + locations))
        .hasMessageContaining(words);
    assertThat(evaluate(LISTED)).contains("b.txt:1:1-1 none");
  }

  @Test
  void problemsHaveOffsetsAndCanBeListed() throws ScriptException {
    var problem = new Problem(new Range(5, 9), Problem.Severity.WARNING, "Unripe");
    open.document().report(List.of(problem));
    assertThat(evaluate("buffer.problems.map(p => p.severity + buffer.text.slice(p.from, p.to))"))
        .contains("warningpear");
    evaluate("editor.locations = buffer.problems");
    assertThat(evaluate(LISTED)).contains("a.txt:1:3-7 Unripe");
  }
}
