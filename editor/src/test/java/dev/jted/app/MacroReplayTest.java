package dev.jted.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.terminal.input.Paste;
import dev.jted.text.Text;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.settings.Option;
import dev.jted.workspace.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How often a macro runs, how it stops, and keeping it. In the tables ↵ is a line end. */
class MacroReplayTest {
  @TempDir Path root;
  @AutoClose private Rig rig;

  @BeforeEach
  void start() throws IOException {
    rig = new Rig(root);
    rig.workspace.apply(Settings.DEFAULT.with(Option.SYSTEM_CLIPBOARD, false));
  }

  /** Edits a recording into a script, and opens a file to replay it on. */
  private Buffer prepare(String script, String name, String text) throws IOException {
    rig.press("Alt+M", "End", "Alt+M", "Alt+Shift+M", "Ctrl+A").send(new Paste(Text.of(script)));
    Path file = Files.writeString(root.resolve("work").resolve(name), text.replace("↵", "\n"));
    Buffer buffer = rig.workspace.open(file);
    rig.editor.draw();
    return buffer;
  }

  private String shown() {
    return rig.text().replace("\n", "↵");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a↵↵b↵     | editor.type('- ')                                     | - a↵- ↵- b↵
          a↵b       | editor.run('move.end'); editor.type('\\nx')           | a↵x↵b↵x
          a↵b↵c↵    | editor.run('line.delete')                             | ``
          a↵b↵      | editor.run('line.duplicate')                          | a↵a↵b↵b↵
          a↵b↵c↵d↵  | editor.run('line.join')                               | a b↵c d↵
          a↵b↵c↵d↵  | editor.run('move.down'); editor.run('line.delete')    | a↵c↵
          a↵b↵      | editor.run('edit.copy'); editor.run('move.down'); editor.run('edit.paste') | a↵a↵b↵b↵
          a,a↵b,a↵  | editor.find(','); editor.replaceAll('a', 'aa')        | aa,aa↵b,aa↵
          a↵b↵      | const n = buffer.lineCount; editor.type(String(n))       | 2a↵2b↵
          a↵b↵      | 'use selection'; editor.type('x')                     | x
          """)
  void eachSelectedLineGetsOneRoundAndAllAreOneUndoStep(String before, String script, String after)
      throws IOException {
    prepare(script, "a.txt", before);
    rig.press("Ctrl+A", "F6");
    assertThat(shown()).isEqualTo(after);
    rig.press("Ctrl+Z");
    assertThat(shown()).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a↵b↵c↵  | 2  | editor.type('-'); editor.run('move.left'); editor.run('move.down') | -a↵-b↵c↵
          a↵b↵c↵  | `` | editor.type('-'); editor.run('move.left'); editor.run('move.down') | -a↵-b↵-c↵
          a↵b↵c   | `` | editor.type('-'); editor.run('move.left'); editor.run('move.down') | -a↵-b↵-c
          aa↵b↵c  | `` | editor.run('move.end'); editor.type(';'); editor.run('move.down')  | aa;↵b;↵c;
          a a↵a.  | `` | editor.find('a'); editor.type('aa')                                | aa aa↵aa.
          a↵b     | `` | editor.type('x')                                                   | xa↵b
          """)
  void aRepeatEndsByItsCountOrAtTheEnd(String before, String count, String script, String after)
      throws IOException {
    prepare(script, "a.txt", before);
    rig.press("Shift+F6").type(count).press("Enter");
    assertThat(shown()).isEqualTo(after);
    assertThat(rig.screen()).doesNotContain("how many times");
  }

  @Test
  void aLongReplayIsUndoneInOneChange() throws IOException {
    Buffer buffer = prepare("editor.type('12345')", "a.txt", "é↵".repeat(300));
    rig.press("Ctrl+A", "F6");
    assertThat(buffer.document().history().currentRevision().steps()).hasSize(1);
    assertThat(rig.press("Ctrl+Z").text()).isEqualTo("é\n".repeat(300));
    assertThat(rig.press("Ctrl+Y").text()).isEqualTo("12345é\n".repeat(300));
  }

  @Test
  void aFindWithNoMatchStopsTheReplayAndKeepsWhatWasDone() throws IOException {
    prepare("editor.type('>');\neditor.find(',');\neditor.type(';');", "a.txt", "a,b↵cd↵e,f↵");
    rig.press("Ctrl+A", "F6");
    assertThat(shown()).isEqualTo(">a;b↵>cd↵e,f↵");
    assertThat(rig.notice())
        .isEqualTo("The macro stopped after 1 line: No match for \",\" in line 2. (macro:2)");
    assertThat(rig.press("Ctrl+Z").text()).isEqualTo("a,b\ncd\ne,f\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          editor.type('x'                             | SyntaxError
          editor.run('macro.replay')                  | cannot replay itself
          editor.answer('y')                          | Nothing is asking
          editor.run('jump.line'); editor.type('x')   | is waiting for an answer
          editor.find('a', { regexp: true })          | each option must be one of regex
          editor.find('(', { regex: true })           | (macro:1)
          editor.replaceMatch('a', 'b')               | The selection is no match
          editor.run('tab.pick'); editor.answer('zz') | nothing matches "zz"
          """)
  void aStepThatFailsSaysWhy(String script, String words) throws IOException {
    prepare(script, "a.txt", "a↵");
    assertThat(rig.press("F6").notice()).startsWith("The macro stopped").contains(words);
    assertThat(shown()).isEqualTo("a↵");
  }

  @Test
  void escapeStopsAReplayEvenInsideAFind() throws IOException {
    Buffer buffer =
        prepare("editor.type('b'); for (;;) editor.findNext('a', { wrap: true })", "a.txt", "a↵");
    rig.when(buffer::isModified, rig::stopTheWait);
    assertThat(rig.press("F6").notice()).contains("was stopped");
    assertThat(shown()).isEqualTo("a↵");
  }

  @Test
  void aMacroGoesThroughTheListOfLocationsOnce() throws IOException {
    Files.writeString(root.resolve("work/b.txt"), "old old\n");
    Buffer first = prepare("editor.run('locations.next'); editor.type('older')", "a.txt", "old↵");
    rig.press("Alt+F").type("old").press("Enter").until(() -> rig.screen().contains("3 places"));
    rig.press("Shift+F6", "Enter");
    assertThat(rig.notice()).contains("after 3 rounds", "no further location");
    assertThat(first.text() + rig.text()).isEqualTo("older\nolder older\n");
  }

  @Test
  void typingWaitsForTheSyntaxAfterAFarJump() throws IOException {
    prepare(
        "editor.find('HERE'); editor.run('move.right'); editor.type(' \"')",
        "a.c",
        "int a;↵".repeat(30_000) + "/*↵" + "words↵".repeat(600) + "HERE↵*/↵");
    String replayed = rig.press("F6").text().substring(210_000);
    rig.press("Ctrl+Z").type(" \"");
    assertThat(replayed).isEqualTo(rig.text().substring(210_000)).contains("HERE \"\n");
  }

  @Test
  void aRecordingThatBeganOnSeveralLinesKeepsToTheSelection() throws IOException {
    rig.type("a").press("Enter").type("b").press("Ctrl+A", "Alt+M").type("(").press("Alt+M");
    assertThat(rig.press("Ctrl+A", "F6").text()).isEqualTo("((a\nb))");
  }

  @Test
  void aSavedMacroIsACommandAtTheNextStart() throws IOException {
    prepare("editor.type('# ')", "a.txt", "a↵");
    rig.run("macro.save").type("../up").press("Enter");
    assertThat(rig.notice()).contains("A macro's name has");
    rig.press("Ctrl+U").type("make title").press("Enter");
    assertThat(rig.notice()).contains("user.make-title");
    assertThat(rig.workspace.buffers()).noneMatch(Buffer::isModified);
    try (var next = new Rig(root)) {
      next.type("b").press("Home", "Ctrl+E").type("make-title").press("Enter");
      assertThat(next.text()).isEqualTo("# b");
      next.press("Alt+M").press("Ctrl+E", "Enter").press("Alt+M", "F6");
      assertThat(next.text()).isEqualTo("# # # b");
      next.run("macro.open-saved").press("Enter");
      assertThat(next.press("F6").notice()).contains("the macro itself");
    }
  }

  @Test
  void aFuzzySearchIsRefusedLineByLine() throws IOException {
    prepare(
        "editor.run('search.buffers'); editor.answer('='); editor.type('_')",
        "a.txt",
        "name=ann↵x=1↵");
    rig.press("Ctrl+A", "F6");
    assertThat(shown()).isEqualTo("name=ann↵x=1↵");
    assertThat(rig.notice()).contains("cannot keep to one line. Record the macro with Ctrl+R.");
  }
}
