package dev.jted.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.highlight.Languages;
import dev.jted.scripting.ScriptException;
import dev.jted.search.Samples;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the fuzzy pickers show at 80 columns. */
class PickerRowsTest {
  @AutoClose private Rig rig;
  private Path work;

  @BeforeEach
  void start(@TempDir Path root) throws IOException {
    rig = new Rig(root);
    work = root.resolve("work");
    rig.workspace.open(Samples.write(work, "notes.txt", ""));
  }

  @Test
  void aRowGivesUpFoldersAndTheStartOfItsLineToShowTheNameAndTheMatch() throws IOException {
    Samples.write(
        work,
        "some/very/deep/folders/of/a/large/project/RequestHeaderParser.java",
        "        public static synchronized Map<String, List<String>> parseHeader(String a) {");
    assertThat(firstRow("Ctrl+P", "parseHeader", "1 hit in 2 files "))
        .matches("…RequestHeaderParser.java:1: ….* parseHeader\\(.* def");
  }

  @Test
  void nearMatchesAreMarked() throws IOException {
    Samples.write(work, "cmd/main.go", "func serve() {");
    assertThat(firstRow("Ctrl+P", "sevre", "1 hit in 2 files "))
        .matches("cmd/main.go:1: func serve\\(\\) \\{ +near def");
    rig.press("Escape");
    assertThat(firstRow("Ctrl+O", "mian.go", "1 of 2 ")).matches("cmd/main.go +near");
  }

  @Test
  void openFilesAreRankedAsTheirLanguageIsSet() throws IOException {
    rig.workspace.open(Samples.write(work, "tool", "load()\ndef load(): pass\n"));
    rig.workspace.chooseLanguage(rig.workspace.buffer(), Languages.named("python").orElseThrow());
    assertThat(firstRow("Ctrl+F", "load", "2 hits in 2 files ")).matches("tool:2: def load.* def");
  }

  @Test
  void aScriptIsToldTheSameAndAnOpenFileWinsATie() throws IOException, ScriptException {
    Samples.write(work, "a.py", "def serve(): pass");
    rig.workspace.open(Samples.write(work, "lib/b.py", "def serve(): pass"));
    assertThat(
            rig.wiring
                .scripting()
                .evaluate(
                    "project.search('sevre').map(hit => [hit.path, hit.definition, hit.near]).join(' ')",
                    "test"))
        .contains("lib/b.py,true,true a.py,true,true");
  }

  private String firstRow(String key, String query, String status) {
    rig.press(key)
        .type(query)
        .until(() -> rig.screen().contains(status) && rig.screen().contains("> " + query));
    return rig.screen()
        .lines()
        .dropWhile(row -> !row.contains("> " + query))
        .toList()
        .get(1)
        .replace("│", "")
        .strip();
  }
}
