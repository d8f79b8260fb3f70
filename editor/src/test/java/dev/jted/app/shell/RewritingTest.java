package dev.jted.app.shell;

import static dev.jted.app.shell.Shell.bytes;
import static dev.jted.app.shell.ShellTransform.Mode.IN_PLACE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jted.app.shell.Shell.Outcome;
import dev.jted.scripting.Transform;
import dev.jted.workspace.settings.Settings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RewritingTest {
  private Shell shell;

  @BeforeEach
  void start(@TempDir Path scratch) throws IOException {
    shell = new Shell(scratch);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
  void theEncodingAndLineEndsSurvive(String charset) throws IOException {
    shell.write("a", bytes("un café très serré\r\nà côté\nété", charset));
    assertThat(shell.run(IN_PLACE, "line.toUpperCase()", "a")).isEqualTo(new Outcome(0, "", ""));
    assertThat(shell.read("a")).isEqualTo(bytes("UN CAFÉ TRÈS SERRÉ\r\nÀ CÔTÉ\nÉTÉ", charset));
  }

  @Test
  void invalidBytesSurvive() throws IOException {
    String accents = bytes("éé", "UTF-8");
    shell.write("a", accents + "\377x\n");
    shell.run(IN_PLACE, "line.replace('x', 'y')", "a");
    assertThat(shell.read("a")).isEqualTo(accents + "\377y\n");
  }

  @Test
  void anUnchangedFileIsNotWritten() throws IOException {
    Path file = shell.write("a", "x\n");
    var before = Files.readAttributes(file, "unix:ino,ctime");
    assertThat(shell.run(IN_PLACE, "line.trim()", "a").status()).isZero();
    assertThat(Files.readAttributes(file, "unix:ino,ctime")).isEqualTo(before);
  }

  @Test
  void aFileWithSeveralNamesIsChangedOnce() throws IOException {
    Path file = shell.write("a", "x\n");
    Files.createSymbolicLink(file.resolveSibling("soft"), file);
    Files.createLink(file.resolveSibling("hard"), file);
    shell.run(IN_PLACE, "line + '!'", "soft", "hard", ".");
    assertThat(shell.read("a")).isEqualTo(shell.read("hard")).isEqualTo("x!\n");
    assertThat(file.resolveSibling("soft")).isSymbolicLink();
  }

  @Test
  void filesThatFailAreLeftWholeAndTheOthersChange() throws IOException {
    String legacy = bytes("un café très serré\npizza\n", "windows-1252");
    shell.write("legacy", legacy);
    Files.setPosixFilePermissions(
        shell.write("locked", "x\n"), PosixFilePermissions.fromString("r--r--r--"));
    shell.write("throws", "x\nboom\n");
    shell.write("works", "x\n");

    String source = "line == 'boom' ? new Map() : line.replace('pizza', '🍕') + '!'";
    Outcome outcome = shell.run(IN_PLACE, source, ".");

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err().lines())
        .satisfiesExactly(
            line -> assertThat(line).startsWith("legacy:2: ").contains("cannot hold 🍕"),
            line -> assertThat(line).isEqualTo("locked: it has no write permission"),
            line -> assertThat(line).startsWith("throws:2: TypeError: The transform returned"));
    assertThat(shell.read("legacy")).isEqualTo(legacy);
    assertThat(shell.read("locked")).isEqualTo("x\n");
    assertThat(shell.read("throws")).isEqualTo("x\nboom\n");
    assertThat(shell.read("works")).isEqualTo("x!\n");
    assertThat(shell.folder.toFile().list()).hasSize(4);
  }

  @Test
  void aResultLargerThanTheSpoolsMemoryArrivesWhole() throws IOException {
    shell.write("a", "a\nb\nc\n");
    shell.run(IN_PLACE, "line.repeat(700000)", "a");
    assertThat(shell.read("a").lines())
        .containsExactly("a".repeat(700_000), "b".repeat(700_000), "c".repeat(700_000));
  }

  @Test
  void aFileThatAnotherProgramChangesMeanwhileIsLeftToIt() throws IOException {
    Path file = shell.write("a", "x\n");
    var input = new TransformInput.File("a", file, false);
    // The report asks for the time at every line, which is the other program's moment.
    var report = new Report(System.err, true, () -> append(file));
    var pass =
        new TransformPass(
            Transform.of("line + '!'", "-e"),
            Recoding.NONE,
            Settings.DEFAULT.fileLanguages(),
            List.of(input),
            report);

    RewriteStorage storage = shell.storage();
    var rewriting = new Rewriting(storage.saver(), storage.newLog(shell.folder), report);

    assertThatThrownBy(() -> rewriting.receive(input, pass))
        .hasMessageContaining("another program changed it");
    assertThat(shell.read("a")).contains("theirs").doesNotContain("!");
  }

  private static long append(Path file) {
    try {
      Files.writeString(file, "theirs\n", StandardOpenOption.APPEND);
      return 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "l => { l.trim() }",
        "line.toUppercase",
        "console.log(line)",
        "l => { if (!l) return null }"
      })
  void aFileEmptiedByAScriptThatReturnsNothingIsNamed(String source) throws IOException {
    shell.write("a", "x\n\ny");
    shell.write("empty", "");
    assertThat(shell.run(IN_PLACE, source, "."))
        .isEqualTo(
            new Outcome(
                0,
                "",
                "a: emptied, because the script returned nothing. jted --undo restores it\n"));
    assertThat(shell.read("a")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"null", "line == 'z'", "l => { if (l == 'x') return l }"})
  void aDeliberateDropIsNotWarnedOf(String source) throws IOException {
    shell.write("a", "x\ny\n");
    assertThat(shell.run(IN_PLACE, source, "a")).isEqualTo(new Outcome(0, "", ""));
  }

  @Test
  void aTerminalGetsATallyOfWhatWasWritten() throws IOException {
    shell.errIsTerminal = true;
    shell.write("a", "change\ndrop\nsame\n");
    shell.write("b", "change\nsplit");
    shell.write("c", "same\n");
    shell.write("fails", "change\nboom\n");
    String source =
        "({change: 'new', drop: null, split: 'a\\nb', same: true, boom: new Map()})[line]";
    assertThat(shell.run(IN_PLACE, source, ".").err())
        .endsWith(
            "2 files changed. Lines: 3 changed, 1 dropped, 1 added. jted --undo takes it back.\n");
    assertThat(shell.run(IN_PLACE, "line", "c").err()).endsWith("No file changed.\n");
  }

  @Test
  void standardInputCannotBeRewritten() {
    Outcome outcome = shell.run(IN_PLACE, "line");
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains("Name the files");
  }
}
