package dev.jted.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.terminal.input.Paste;
import dev.jted.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The transform panel's template, title, log and table options. */
class TransformPanelTest {
  private static final String TEMPLATE =
      "function transform(line, lineNumber) {\n  return line;\n}";

  @AutoClose private Rig rig;
  private Path work;

  @BeforeEach
  void start(@TempDir Path root) throws IOException {
    rig = new Rig(root);
    work = root.resolve("work");
  }

  @ParameterizedTest
  @ValueSource(strings = {"line.trim()", "(line)", "`${line}`", "/a/.test(line)", "[line]"})
  void typingInAFreshPanelReplacesTheTemplate(String typed) {
    rig.press("Alt+J").type(typed);
    assertThat(script()).isEqualTo(typed);
  }

  @Test
  void pastingReplacesItTooAndUndoBringsItBack() throws IOException {
    open("a.txt", "lines");
    rig.press("Ctrl+A", "Ctrl+C", "Alt+J").send(new Paste(Text.of("text")));
    assertThat(script()).isEqualTo("text");
    rig.press("Ctrl+Z");
    assertThat(script()).isEqualTo(TEMPLATE);
    rig.press("Escape", "Alt+J", "Ctrl+V");
    assertThat(script()).isEqualTo("lines");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Left Right", "End", "Backspace ;"})
  void anyMoveOrEditKeepsTheTemplate(String keys) {
    rig.press("Alt+J").press(keys.split(" ")).type("x");
    assertThat(script()).isEqualTo(TEMPLATE.replace("line;", "line;x"));
  }

  @Test
  void choosingAScopeLeavesThePanelFresh() {
    rig.press("Alt+J", "Ctrl+P").type("open").press("Enter");
    assertThat(rig.screen()).contains("Type a script in place of this one", "row.age > 60");
    rig.type("line");
    assertThat(script()).isEqualTo("line");
  }

  @Test
  void theTitleNamesTheTableAndKeepsItsScopeWhenRoomIsShort() throws IOException {
    open("a.csv", "Prices\r\n\r\nfruit;price\r\npear;1,50\r\nplum;2,25\r\n");
    write("row.price > 2");
    await(" this buffer · each row · semicolons · header on line 3 ─", "1 dropped");
  }

  @Test
  void theLastCellOfAWideTableShowsWithAllThatFitsBeforeIt() throws IOException {
    open("a.csv", "h,".repeat(60) + "age\n" + "v,".repeat(60) + "9\n");
    write("row.age++");
    await("v,".repeat(30) + "9", "v,".repeat(30) + "10");
  }

  @Test
  void eachListedFileIsHeadedByItsOwnForm() throws IOException {
    Files.writeString(work.resolve("b.csv"), "age;pet\n1;cat\n");
    open("a.csv", "pet,age\ncat,3\n");
    rig.press("Alt+F").type("cat").press("Enter");
    await("2 places in 2 files ");
    write("row.age++");
    await("a.csv · commas · header on line 1", "b.csv · semicolons · header on line 1");
  }

  @Test
  void aTableThatIsReadWronglyNamesTheKeyThatSetsItsForm() throws IOException {
    open("a.csv", "a,b\n1,2\n3,4\n5,6,7\n");
    write("row[0] += '!'");
    await("Alt+R (buffer line 4)");
    rig.press("Alt+R").type("no header").press("Enter");
    await("commas · no header", "4 changed");
    assertThat(rig.press("Alt+J").text()).isEqualTo("a!,b\n1!,2\n3!,4\n5!,6,7\n");
  }

  @Test
  void theSeparatorAndTheHeadersLineCanBeGiven() throws IOException {
    open("a.txt", "x:y\na:b\n1:2\n");
    write("row.b = 9").press("Alt+R").type("another").press("Enter", ":", "Enter");
    rig.press("Alt+R").type("on line").press("Enter", "0", "Enter");
    assertThat(rig.notice()).contains("\"0\" is not a line number");
    rig.press("Backspace", "2", "Enter");
    assertThat(rig.press("Alt+J").text()).isEqualTo("x:y\na:b\n1:9\n");
  }

  @Test
  void theLogShowsEvenIfTheScriptFailsAndHasNoControlCodes() throws IOException {
    open("a.txt", "one\ntwo\n");
    write("console.log('saw', [line], '\\x1b[2J'); lineNumber ? missing : line");
    await("missing is not defined", "─ console.log ─", "saw [ 'one' ]", "saw [ 'two' ]");
    assertThat(rig.screen()).doesNotContain("\033");
    rig.press("Ctrl+A").type("line");
    rig.until(() -> !rig.screen().contains("console.log"));
  }

  @Test
  void aLongLogKeepsItsStartAndScrolls() throws IOException {
    open("a.txt", "x\n".repeat(1000));
    write("console.log('row ' + lineNumber + '.'); line");
    await("the first 200 of 1000 lines", "row 0.");
    assertThat(rig.press("PgDn").screen()).contains("row 5.").doesNotContain("row 0.");
  }

  @Test
  void aWarningOfTheRunShowsInThePreviewAndAfterApplying() throws IOException {
    open("a.jsonl", "{\"id\":1234567890123456789}\n");
    write("JSON.parse(line).id");
    await("rounded");
    assertThat(rig.press("Alt+J").notice()).startsWith("Transformed").contains("rounded");
  }

  @Test
  void aDeclarationBeforeAReturnIsSaidToRunOnce() throws IOException {
    open("a.txt", "a\nb\n");
    write("let n = 0; return ++n");
    await("Declarations run once", "+ 1", "+ 2");
  }

  private void open(String name, String text) throws IOException {
    rig.workspace.open(Files.writeString(work.resolve(name), text));
  }

  private Rig write(String script) {
    return rig.press("Alt+J").send(new Paste(Text.of(script)));
  }

  private void await(String... shown) {
    for (String each : shown) {
      rig.until(() -> rig.screen().contains(each));
    }
  }

  private String script() {
    return rig.editor.ui().stack().focused().text().orElseThrow().text().toString();
  }
}
