package dev.jted.uitests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Transforms and console scripts from the shell, with no screen. */
class ShellScriptingTest {
  @RegisterExtension final Sandbox box = new Sandbox().size(80, 24);

  @Test
  void aTransformStreamsAndEndsQuietlyOnAClosedPipe() {
    Result result = box.runShell("yes | jted -e 'line + lineNumber' | head -n 2");
    assertThat(result).isEqualTo(new Result(0, "y0\ny1\n", ""));
  }

  @Test
  void aFailingFileIsReportedAndLeftWholeWhileTheOthersAreRewritten() {
    box.write("double.js", "l => JSON.parse(l) * 2")
        .write("in/bad", "1\nx\n")
        .write("in/good", "2\r\n");
    Result result = box.run("-f", "double.js", "-i", "in");
    assertThat(result.status()).isOne();
    assertThat(result.err()).startsWith("in/bad:2: ").hasLineCount(1);
    assertThat(box.read("in/bad")).isEqualTo("1\nx\n");
    assertThat(box.read("in/good")).isEqualTo("4\r\n");
  }

  @Test
  void gitAppliesTheDiff() {
    Steps.commitAll(box.write("src/a b.txt", " a \nb\n c"), "main");
    box.runShell("jted -t trim --diff . | git apply").succeeded();
    assertThat(box.read("src/a b.txt")).isEqualTo("a\nb\nc");
  }

  @Test
  void runKeepsOnlyWhatTheScriptSavedAndNamesTheLineOfAnError() {
    box.write("a.txt", "a\n").write("b.txt", "b\n");
    box.write(
        "job.js",
        """
        for (const each of editor.buffers) each.replace(0, 0, '>');
        buffer.save();
        console.log(buffer.lines);
        missing();
        """);
    Result result = box.run("--run", "job.js", "a.txt", "b.txt");
    assertThat(result.status()).isOne();
    assertThat(result.out()).isEqualTo("[ '>a' ]\n");
    assertThat(result.err()).startsWith("job.js:4: ReferenceError");
    assertThat(box.read("a.txt")).isEqualTo(">a\n");
    assertThat(box.read("b.txt")).isEqualTo("b\n");
  }

  @Test
  void runSaysWhichFilesAreNew() {
    box.write("a.txt", "a\n").write("job.js", "");
    assertThat(box.run("--run", "job.js", "a.txt", "typo.txt"))
        .isEqualTo(new Result(0, "", "typo.txt: new file, so the script finds it empty\n"));
  }

  @Test
  void replayingARecordedTraceGivesItsEndText() {
    Path trace = Packaged.ROOT.resolveSibling("shared/traces/sveltecomponent.json.gz");
    assumeTrue(Files.exists(trace), "the editing traces lie beside the repository");
    String json = box.runShell("gzip -dc \"$1\"", trace).succeeded();
    box.write(
        "replay.js",
        "const trace = "
            + json
            + ";\n"
            + """
        buffer.text = trace.startContent;
        for (const [at, deleted, text] of trace.txns.flatMap(txn => txn.patches)) {
          buffer.replace(at, at + deleted, text);
        }
        buffer.save();
        console.log(trace.endContent);
        """);
    String expected = box.run("--run", "replay.js", "out").succeeded();
    assertThat(box.read("out") + "\n").hasSizeGreaterThan(10_000).isEqualTo(expected);
  }
}
