package dev.jted.uitests;

import static dev.jted.uitests.Steps.numbered;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a call of jted shows first, and how a wrong one ends. */
class StartUpTest {
  @RegisterExtension final Sandbox box = new Sandbox();

  @Test
  void anEmptyStartShowsTheFirstKeysAndQuitsWithoutATrace() {
    Terminal jted = box.size(80, 24).shell("jted; echo status $?; read _");
    jted.await("Untitled", "Ln 1, Col 1", "open a file", "Ctrl+Q").press("Ctrl+Q");
    assertThat(jted.await("status").screen().text().strip()).isEqualTo("status 0");
    assertThat(box.path("")).isEmptyDirectory();
  }

  @Test
  void theFirstFileIsShownWithLineNumbersAndItsFacts() {
    box.write("src/a.c", "int a;\r\nint b;\r\n").write("b.txt", "other\n");
    Screen screen =
        box.size(80, 24).edit("src/a.c", "b.txt").await("1 int a;", "2 int b;", "CRLF").screen();
    assertThat(screen.row(0)).containsSubsequence("a.c", "b.txt");
    assertThat(screen.rowWith("Ln 1, Col 1"))
        .containsSubsequence("src/a.c", " C ", "UTF-8", "CRLF")
        .doesNotContain("MODIFIED");
    assertThat(screen.cursor()).isEqualTo(screen.find("int a;"));
  }

  @Test
  void aPlaceFollowsItsFileOrComesBeforeIt() {
    box.write("a.txt", numbered("row %d.", 200)).write("b.txt", numbered("line %d.", 200));
    box.edit("a.txt:120:3", "+70", "b.txt")
        .await("Ln 120, Col 3", "row 120.")
        .press("Alt+Right")
        .await("Ln 70, Col 1", "line 70.");
  }

  @Test
  void helpAndVersionNeedNoTerminal() {
    Result help = box.run("--help");
    assertThat(help.succeeded()).contains("Usage:", "--search", "--stdout", "Ctrl+Q");
    assertThat(help.err()).isEmpty();
    assertThat(box.run("--version"))
        .isEqualTo(new Result(0, "jted " + Packaged.VERSION + "\n", ""));
  }

  @Test
  void havingNoTerminalIsAOneLineError() {
    Result result = box.runShell("jted a.txt </dev/null");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).hasLineCount(1).contains("terminal");
  }

  @ParameterizedTest
  @CsvSource({
    "--wat, unknown option --wat",
    "--search, --search needs a value",
    "--search a --limit 0, --limit needs a number",
    "-i a.txt, -i and --diff need"
  })
  void aWrongCallSaysWhatIsWrong(String call, String complaint) {
    Result result = box.run(call.split(" ", -1));
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).hasLineCount(1).contains(complaint, "--help");
  }

  @Test
  void trainingLeavesARepositoryAroundItsFolderAlone() {
    box.write(".git/HEAD", "").write("sample", "mine\n").write("tmp/keep", "");
    box.env("JTED_JAVA_OPTS", "-Djava.io.tmpdir=" + box.path("tmp"))
        .run("--train", "scripts")
        .succeeded();
    assertThat(box.runShell("cat sample; ls -A tmp").out()).isEqualTo("mine\nkeep\n");
  }

  @Test
  void havingNoTerminalIsAFailureOnTheWindowsBackEndToo() {
    Result result = box.env("JTED_TERMINAL", "jline").pipe("text");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("no terminal").hasLineCount(1);
  }
}
