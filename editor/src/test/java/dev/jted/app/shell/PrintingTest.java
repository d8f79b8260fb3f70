package dev.jted.app.shell;

import static dev.jted.app.shell.Shell.bytes;
import static dev.jted.app.shell.ShellTransform.Mode.PRINT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.app.shell.Shell.Outcome;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class PrintingTest {
  private Shell shell;

  @BeforeEach
  void start(@TempDir Path scratch) throws IOException {
    shell = new Shell(scratch);
  }

  @Test
  void standardInputKeepsItsLineEndsAndItsMissingFinalNewline() {
    assertThat(shell.pipe("a\r\nb\nc\r\nd", "[line, lineNumber]"))
        .isEqualTo(new Outcome(0, "a\r\n0\r\nb\n1\nc\r\n2\r\nd\r\n3", ""));
  }

  @Test
  void aScriptSeesItsFileAndTheLinesAround() throws IOException {
    shell.write("a.c", "x\ny\n");
    assertThat(shell.run(PRINT, "Object.values(context).join()", "a.c").out())
        .isEqualTo("a.c,c,,y\na.c,c,x,\n");
  }

  @Test
  void eachFileStartsAfreshAndOnALineOfItsOwn() throws IOException {
    shell.write("a", "x\nx");
    shell.write("b", "y");
    assertThat(shell.run(PRINT, "let n = 0; line + ++n", "a", "b").out()).isEqualTo("x1\nx2\ny1");
  }

  @Test
  void aFolderGivesWhatGitWouldListWithoutBinaries() throws IOException {
    shell.write(".git/HEAD", "ref: refs/heads/main\n");
    shell.write(".gitignore", "*.log\n");
    shell.write("src/b.txt", "b\n");
    shell.write("src/c.log", "c\n");
    shell.write("src/d.bin", "\0\1\2\0\0\7\n");
    assertThat(shell.run(PRINT, "context.path", ".", "src").out())
        .isEqualTo(".gitignore\nsrc/b.txt\nsrc/b.txt\n");
  }

  @Test
  void onlyATerminalGetsStandIns() {
    String hostile = "a\033[2J\tb\u0007\r\n";
    assertThat(shell.pipe(hostile, "line").out()).isEqualTo(hostile);
    shell.terminal = true;
    assertThat(shell.pipe(hostile, "line").out()).isEqualTo("a^[[2J\tb^G\n");
    assertThat(shell.pipe(bytes("é\n", "UTF-16"), "line").out()).isEqualTo(bytes("é\n", "UTF-8"));
  }

  @Test
  void aFailureNamesItsPlacesAndTheOtherFilesGoOn() throws IOException {
    shell.write("bad\033", "1\nx\n2\n");
    shell.write("good", "3\n");
    assertThat(shell.run(PRINT, "line == 'x' ? nope : line", "bad\033", "gone", "", "good"))
        .isEqualTo(
            new Outcome(
                1,
                "1\n3\n",
                """
                : no such file or folder
                bad^[:2: ReferenceError: nope is not defined (in -e:1:15)
                gone: no such file or folder
                """));
  }

  @Test
  void aScriptThatCannotStartIsReportedOnce() throws IOException {
    shell.write("a", "1\n");
    assertThat(shell.run(PRINT, "line +* 2", "a", "a").err())
        .startsWith("-e:1:7: SyntaxError")
        .hasLineCount(1);
    assertThat(shell.run(PRINT, "const a = nope; line", "a", "a"))
        .isEqualTo(new Outcome(1, "", "-e:1:11: ReferenceError: nope is not defined\n"));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 6000})
  void aSlowPipeSeesEachResultBeforeTheNextLineComes(int burst) throws IOException {
    Pipe input = Pipe.open();
    Pipe output = Pipe.open();
    shell.in = Channels.newInputStream(input.source());
    var run =
        CompletableFuture.supplyAsync(
            () -> shell.run(Channels.newOutputStream(output.sink()), PRINT, "line + '!'"),
            Thread.ofPlatform().daemon()::start);
    try (InputStream results = Channels.newInputStream(output.source());
        OutputStream lines = Channels.newOutputStream(input.sink())) {
      lines.write("a\n".repeat(burst).getBytes(UTF_8));
      assertThat(results.readNBytes(3 * burst)).asString(UTF_8).isEqualTo("a!\n".repeat(burst));
      lines.write("b\n".getBytes(UTF_8));
      assertThat(results.readNBytes(3)).asString(UTF_8).isEqualTo("b!\n");
    }
    assertThat(run.join().status()).isZero();
  }

  @Test
  void aSlowPipeSeesEachRecordOfATableBeforeTheNextComes() throws IOException {
    Pipe input = Pipe.open();
    Pipe output = Pipe.open();
    shell.in = Channels.newInputStream(input.source());
    var run =
        CompletableFuture.supplyAsync(
            () -> shell.run(Channels.newOutputStream(output.sink()), PRINT, "row.b++"),
            Thread.ofPlatform().daemon()::start);
    try (InputStream results = Channels.newInputStream(output.source());
        OutputStream records = Channels.newOutputStream(input.sink())) {
      records.write("a,b\nx,1\n".getBytes(UTF_8));
      assertThat(results.readNBytes(8)).asString(UTF_8).isEqualTo("a,b\nx,2\n");
    }
    assertThat(run.join().status()).isZero();
  }

  @Test
  void aClosedPipeEndsAnEndlessInputQuietly() throws IOException {
    shell.in =
        new InputStream() {
          @Override
          public int read() {
            return '\n';
          }

          @Override
          public int read(byte[] bytes, int at, int wanted) {
            bytes[at] = '\n';
            return 1;
          }
        };
    Pipe output = Pipe.open();
    output.source().close();
    try (OutputStream closed = Channels.newOutputStream(output.sink())) {
      assertThat(shell.run(closed, PRINT, "line")).isEqualTo(new Outcome(0, "", ""));
    }
  }

  @Test
  void anyOtherFailureToPrintIsReported() throws IOException {
    shell.write("a", "1\n");
    var full =
        new OutputStream() {
          @Override
          public void write(int octet) throws IOException {
            throw new IOException("No space left on device");
          }

          @Override
          public void write(byte[] bytes, int from, int length) throws IOException {
            write(0);
          }
        };
    assertThat(shell.run(full, PRINT, "line", "a", "a"))
        .isEqualTo(new Outcome(1, "", "standard output: disk full\n"));
  }
}
