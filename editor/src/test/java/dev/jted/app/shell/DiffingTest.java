package dev.jted.app.shell;

import static dev.jted.app.shell.Shell.bytes;
import static dev.jted.app.shell.ShellTransform.Mode.DIFF;
import static dev.jted.app.shell.ShellTransform.Mode.PRINT;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.app.shell.Shell.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiffingTest {
  private static final String EDITS =
      "line == 'drop' ? null : line == 'grow' ? [line, 'grown', line] : line.replace('é', 'É')";

  private Shell shell;

  @BeforeEach
  void start(@TempDir Path scratch) throws IOException {
    shell = new Shell(scratch);
  }

  @Test
  void aPatchHasThreeLinesOfContextAndChangesNoFile() throws IOException {
    String text = "1\n2\n3\n4\nx\nx\n7\n8\n9\n10\n11\n12\n13\nx";
    shell.write("a", text);
    shell.write("same", "1\n");
    assertThat(shell.run(DIFF, "line.toUpperCase()", ".").out())
        .isEqualTo(
            """
            --- a/a
            +++ b/a
            @@ -2,8 +2,8 @@
             2
             3
             4
            -x
            -x
            +X
            +X
             7
             8
             9
            @@ -11,4 +11,4 @@
             11
             12
             13
            -x
            \\ No newline at end of file
            +X
            \\ No newline at end of file
            """);
    assertThat(shell.read("a")).isEqualTo(text);
  }

  @Test
  void gitAppliesThePatchWhateverTheEncodingAndLineEnds() throws Exception {
    var random = new Random(7);
    var words = List.of("drop", "grow", "un café serré", "", "same", "same", "same", "-- same");
    var charsets = List.of("UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252");
    var endings = List.of("\n", "\r\n", "\r");
    var expected = new LinkedHashMap<String, String>();
    for (int i = 0; i < 150; i++) {
      var lines = random.ints(random.nextInt(1 << (i % 7)), 0, words.size()).mapToObj(words::get);
      String ending = endings.get(i % endings.size());
      String mark = i % 8 == 0 ? "\uFEFF" : "";
      String text = mark + String.join(ending, lines.toList()) + (i % 5 == 0 ? "" : ending);
      shell.write("f" + i, bytes(text, charsets.get(i % charsets.size())));
      expected.put("f" + i, shell.run(PRINT, EDITS, "f" + i).out());
    }

    apply(shell.run(DIFF, EDITS, "."));

    for (var file : expected.entrySet()) {
      assertThat(shell.read(file.getKey())).as(file.getKey()).isEqualTo(file.getValue());
    }
  }

  @Test
  void gitAppliesThePatchBelowTheTopOfARepositoryAndWhateverTheNames() throws Exception {
    git("", "init", "--quiet", "..");
    var names = List.of("a b", "-dash", "café", "q\"uo\\te", "tab\there", "new\nline", "d/a:1 ");
    for (String name : names) {
      shell.write(name, "x\n");
    }
    Files.createSymbolicLink(shell.folder.resolve("link"), Path.of("a b"));

    apply(shell.run(DIFF, "line + '!'", "link", shell.folder.toString()));

    for (String name : names) {
      assertThat(shell.read(name)).as(name).isEqualTo("x!\n");
    }
  }

  /** Git may take a path that repeats the working folder's for one from the repository's top. */
  @ParameterizedTest
  @CsvSource({
    "true, '', site/urls.py, --- a/site/urls.py",
    "false, site, site/urls.py, --- a/site/urls.py",
    "true, site, sites/urls.py, --- a/sites/urls.py",
    "true, site, site/urls.py, diff --git a/site/site/urls.py b/site/site/urls.py",
    "true, x/y, y/urls.py, --- a/y/urls.py",
    "true, x/y, x/y/urls.py, diff --git a/x/y/x/y/urls.py b/x/y/x/y/urls.py",
    "true, é f, é f/urls.py, diff --git \"a/\\303\\251 f/\\303\\251 f/urls.py\"",
    "true, a, a/urls.py, --- a/a/urls.py",
    "true, b, b/urls.py, --- a/b/urls.py",
    "true, a/c, c/urls.py, --- a/c/urls.py",
    "true, b/c, c/urls.py, diff --git a/b/c/c/urls.py b/b/c/c/urls.py"
  })
  void gitPatchesTheNamedFileAndNotItsNamesake(
      boolean inRepository, String workingFolder, String name, String header) throws Exception {
    if (inRepository) {
      git("", "init", "--quiet");
    }
    shell.folder = shell.folder.resolve(workingFolder);
    for (String file : List.of("urls.py", name, "z/last")) {
      shell.write(file, "x\n");
    }

    Outcome diff = shell.run(DIFF, "'y'", name, "z/last");
    apply(diff);

    assertThat(shell.read(name)).isEqualTo("y\n");
    assertThat(shell.read("z/last")).isEqualTo("y\n");
    assertThat(shell.read("urls.py")).isEqualTo("x\n");
    assertThat(diff.out()).startsWith(header);
  }

  @Test
  void aHunkLargerThanTheSpoolsMemoryApplies() throws Exception {
    String line = "x".repeat(400_000) + "\n";
    shell.write("a", line.repeat(4) + "\n" + line.repeat(4));
    apply(shell.run(DIFF, "line.toUpperCase()", "a"));
    assertThat(shell.read("a")).hasSize(8 * line.length() + 1).doesNotContain("x");
  }

  @Test
  void aFileThatFailsAddsNothingToThePatch() throws IOException {
    shell.write("a", "1\n" + "2\n".repeat(20) + "x\n");
    Outcome outcome = shell.run(DIFF, "line == '1' ? 'one' : JSON.parse(line)", "a");
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).startsWith("a:22: SyntaxError");
  }

  @Test
  void aTerminalGetsColoursOfOursAndNoneOfTheFiles() throws IOException {
    shell.write("a", "\033[5mx\n");
    shell.terminal = true;
    shell.colour = true;
    assertThat(shell.run(DIFF, "'y'", "a").out())
        .endsWith("\033[31m-^[[5mx\033[m\n\033[32m+y\033[m\n");
  }

  private void apply(Outcome diff) throws Exception {
    assertThat(diff.err()).isEmpty();
    git(diff.out(), "apply", "--whitespace=nowarn", "-");
  }

  private void git(String input, String... arguments) throws Exception {
    var builder = new ProcessBuilder("git").directory(shell.folder.toFile());
    builder.command().addAll(List.of(arguments));
    builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
    builder.environment().put("GIT_CONFIG_GLOBAL", "/dev/null");
    Process git = builder.redirectErrorStream(true).start();
    try (var in = git.getOutputStream()) {
      in.write(input.getBytes(ISO_8859_1));
    }
    String said = new String(git.getInputStream().readAllBytes(), ISO_8859_1);
    assertThat(git.waitFor()).as(said).isZero();
  }
}
