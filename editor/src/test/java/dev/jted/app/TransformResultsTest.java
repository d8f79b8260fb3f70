package dev.jted.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.scripting.ScriptException;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Transforming the lines in the list of locations. In the tables ↵ is a line end. */
class TransformResultsTest {
  private static final String OPEN = "z cat cat\nnone\na cat\n";
  private static final String CLOSED = "none\r\nm cat\r\nb cat";

  @AutoClose private Rig rig;
  private Buffer buffer;
  private Path open;
  private Path closed;

  @BeforeEach
  void start(@TempDir Path root) throws IOException {
    rig = new Rig(root);
    open = Files.writeString(root.resolve("work/a.txt"), OPEN);
    closed = Files.writeString(root.resolve("work/b.txt"), CLOSED);
    buffer = rig.workspace.open(open);
    rig.press("Alt+F").type("cat").press("Enter");
    rig.until(() -> rig.screen().contains("5 places in 2 files "));
  }

  private Rig write(String script) {
    return rig.press("Alt+J", "Ctrl+A").send(new Paste(Text.of(script)));
  }

  private void apply(String script) {
    write(script).press("Alt+J", "Enter");
  }

  private String closedText() throws IOException {
    return Files.readString(closed).replace("\r\n", "↵");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          line + lineNumber         | z cat cat0↵none↵a cat2↵ | none↵m cat1↵b cat2
          fields[0]                 | z↵none↵a↵               | none↵m↵b
          line.startsWith('m')      | none↵                   | none↵m cat↵
          lines.sort()              | a cat↵none↵z cat cat↵   | none↵b cat↵m cat
          text.toUpperCase()        | Z CAT CAT↵none↵A CAT↵   | none↵M CAT↵B CAT
          selection + index         | z cat0 cat1↵none↵a cat2↵ | none↵m cat0↵b cat1
          """)
  void eachUnitWorksOnTheListedLinesAndIsUndone(String script, String inOpen, String inClosed)
      throws IOException {
    apply(script);
    assertThat(Files.readString(open).replace("\n", "↵")).isEqualTo(inOpen);
    assertThat(closedText()).isEqualTo(inClosed);
    rig.press("Alt+U");
    assertThat(open).hasContent(OPEN);
    assertThat(Files.readString(closed)).isEqualTo(CLOSED);
  }

  @Test
  void thePreviewNamesTheFilesAndFollowsTheList() {
    write("line + '!'").until(() -> rig.screen().contains("4 changed, 0 dropped, 0 added "));
    assertThat(rig.screen()).contains("5 listed places", "+ z cat cat!", " b.txt");
    rig.press("Alt+I", "Shift+Delete", "Alt+J");
    rig.until(() -> rig.screen().contains("2 changed, 0 dropped, 0 added "));
    assertThat(rig.screen()).contains("+ m cat!").doesNotContain("z cat cat!");
    rig.press("Alt+J", "Enter");
    assertThat(rig.text()).isEqualTo(OPEN);
  }

  @Test
  void editsSinceTheSearchAreFollowedAndADeletedLineTakesNoNeighbourAlong() throws IOException {
    rig.press("Tab", "Ctrl+K", "Enter", "Ctrl+End", "Left").type("s").press("Alt+I");
    write("line + '!'").until(() -> rig.screen().contains("Left out: 2 places"));
    assertThat(rig.press("Alt+J").notice()).contains("Left out: 2 places");
    rig.press("Enter");
    assertThat(buffer.text().toString()).isEqualTo("\nnone\na cats!\n");
    assertThat(Files.readString(open)).as("unsaved edits stay unsaved").isEqualTo(OPEN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          new↵none↵m cat↵b cat       | false | new↵none↵m cat!↵b cat!
          none↵other cat↵b cat       | false | none↵other cat↵b cat!
          m cat↵none↵m cat↵b cat     | false | m cat↵none↵m cat↵b cat!
          b cat                      | false | b cat!
          none↵other cat↵b cat       | true  | none↵other cat↵b cat!
          """)
  void aLineThatChangedUnseenMustBeFoundForCertain(String meanwhile, boolean opens, String after)
      throws IOException {
    Files.writeString(closed, meanwhile.replace("↵", "\r\n"));
    if (opens) {
      rig.press("End", "Enter", "Alt+I");
    }
    apply("line + '!'");
    assertThat(closedText()).isEqualTo(after);
  }

  @Test
  void theListFollowsARewriteSoThatAnotherCanFollow() throws IOException {
    apply("selection.toUpperCase() + 'S'");
    assertThat(rig.screen()).contains("m CATS");
    rig.press("Alt+I");
    apply("'> ' + line");
    assertThat(closedText()).isEqualTo("none↵> m CATS↵> b CATS");
    assertThat(rig.press("Alt+U", "Alt+U").screen()).contains("m cat");
  }

  @Test
  void aFileUnderTwoNamesIsRewrittenOnceAndAMessageNeedsAnUnchangedFile()
      throws IOException, ScriptException {
    Files.createSymbolicLink(closed.resolveSibling("link.txt"), closed);
    Path other = Files.writeString(closed.resolveSibling("c.txt"), "one\n");
    rig.wiring
        .scripting()
        .evaluate(
            "editor.locations = ['b.txt', 'link.txt', 'c.txt']"
                + ".map(path => ({ path, line: 1, message: 'wrong' }))",
            "test");
    Files.writeString(other, "zero\none\n");
    apply("line + '!'");
    assertThat(closedText()).isEqualTo("none!↵m cat↵b cat");
    assertThat(other).hasContent("zero\none\n");
  }

  @Test
  void aFileThatIsGoneIsNamedAndTheRestGoOn() throws IOException {
    Files.delete(closed);
    assertThat(write("line + '!'").press("Alt+J").notice()).contains("Could not read b.txt");
    assertThat(rig.press("Enter").text()).isEqualTo("z cat cat!\nnone\na cat!\n");
    assertThat(closed).doesNotExist();
  }

  @Test
  void anErrorNamesItsFileAndChangesNothing() {
    write("line.startsWith('m') ? missing : ''");
    rig.until(() -> rig.screen().contains("b.txt line 2"));
    assertThat(rig.press("Alt+J").screen()).contains("b.txt line 2). Nothing");
    assertThat(rig.text()).isEqualTo(OPEN);
  }

  @Test
  void placesOnDeletedLinesKeepTheirWordsAndAreHiddenFromScriptsUntilAnUndo()
      throws ScriptException {
    String texts = "editor.message(editor.locations.map(at => at.text).join())";
    apply("/^[zm]/.test(line) ? null : line");
    assertThat(rig.screen()).contains("1  z cat cat", "2  m cat").doesNotContain("1  none");
    rig.wiring.scripting().evaluate(texts, "test");
    assertThat(rig.notice()).isEqualTo("a cat,b cat");
    rig.press("Alt+U").wiring.scripting().evaluate(texts, "test");
    assertThat(rig.notice()).isEqualTo("z cat cat,z cat cat,a cat,m cat,b cat");
  }

  @Test
  void aPlaceInAnEmptyLastLineOutlastsEditsAbove() throws ScriptException {
    rig.wiring
        .scripting()
        .evaluate("editor.locations = [{ buffer, line: 4, message: 'no end' }]", "test");
    rig.press("Tab", "Ctrl+Home", "Ctrl+K");
    rig.wiring.scripting().evaluate("editor.message(editor.locations[0].line)", "test");
    assertThat(rig.notice()).isEqualTo("3");
  }
}
