package dev.jted.app;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.terminal.input.Paste;
import dev.jted.text.Text;
import dev.jted.workspace.buffer.Buffer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sending a transform's result to a new tab. */
class ResultTabTest {
  private static final String PETS = "pet,age\ncat,3\ndog,4\neel,5";

  @AutoClose private Rig rig;
  private Path work;
  private Buffer pets;

  @BeforeEach
  void start(@TempDir Path root) throws IOException {
    rig = new Rig(root);
    work = root.resolve("work");
    pets = rig.workspace.open(Files.writeString(work.resolve("a.csv"), PETS));
  }

  @Test
  void theResultIsAnUnsavedBufferAndTheSourceStaysAsItIs() {
    assertThat(send("row.age > 3")).isEqualTo("pet,age\ndog,4\neel,5");
    assertThat(rig.workspace.buffer().isModified()).isTrue();
    assertThat(rig.screen()).contains("The result has 3 lines.").doesNotContain("JS Transform");
    assertThat(pets.text()).hasToString(PETS);
    assertThat(pets.isModified()).isFalse();
  }

  @Test
  void itHasTheEncodingAndLineEndsOfItsSource() throws IOException {
    Buffer source =
        rig.workspace.open(Files.writeString(work.resolve("b.tsv"), "a\tb\r\nü\t2\r\n", UTF_16));
    assertThat(send("delete row.b")).isEqualTo("a\r\nü\r\n");
    assertThat(rig.workspace.buffer().format()).isEqualTo(source.format());
  }

  @Test
  void aReadOnlyBufferCanBeTheSource() {
    pets.document().lock("it is read-only");
    assertThat(send("lines.length")).isEqualTo("4");
  }

  @Test
  void selectedLinesGiveOnlyWhatTheyBecome() {
    rig.press("Down", "Shift+Down", "Shift+Right");
    assertThat(send("[line, lineNumber]")).isEqualTo("cat,3\n1\ndog,4\n2\n");
  }

  @Test
  void eachSelectionGivesALine() {
    rig.press("Ctrl+Alt+Down", "Shift+Right", "Shift+Right");
    assertThat(send("selection.toUpperCase()")).isEqualTo("PE\nCA");
  }

  @Test
  void aChangeOutsideTheSelectionBringsTheWholeText() {
    rig.press("Down", "Shift+Right");
    assertThat(send("row.legs = 4")).isEqualTo("pet,age,legs\ncat,3,4\ndog,4,\neel,5,");
  }

  @Test
  void filesFollowOneAnotherAndNoneIsWritten() throws IOException {
    Path other = Files.writeString(work.resolve("b.csv"), "age;pet\n1;ant\n");
    rig.press("Alt+J", "Ctrl+P").type("project").press("Enter", "Enter");
    rig.type("row.pet").press("Alt+Enter");
    assertThat(rig.text()).isEqualTo("cat\ndog\neel\nant\n");
    assertThat(other).hasContent("age;pet\n1;ant\n");
  }

  @Test
  void openBuffersFollowOneAnother() throws IOException {
    rig.workspace.open(Files.writeString(work.resolve("b.txt"), "x\n"));
    rig.press("Alt+J", "Ctrl+P").type("open").press("Enter");
    assertThat(rig.type("lines.length").press("Alt+Enter").text()).isEqualTo("4\n1\n");
  }

  @Test
  void theResultsGiveOnlyTheirLines() throws IOException {
    Files.writeString(work.resolve("b.csv"), "age;pet\n1;ant\n9;dog\n");
    rig.press("Alt+F").type("dog").press("Enter");
    rig.until(() -> rig.screen().contains("2 places in 2 files "));
    assertThat(send("row.age")).isEqualTo("4\n9\n");
  }

  @Test
  void anErrorOpensNoTab() {
    assertThat(send("missing")).isEqualTo(PETS);
    assertThat(rig.screen()).contains("JS Transform", "missing is not defined", "changed.");
    assertThat(rig.workspace.buffers()).containsExactly(pets);
  }

  private String send(String script) {
    return rig.press("Alt+J").send(new Paste(Text.of(script))).press("Alt+Enter").text();
  }
}
