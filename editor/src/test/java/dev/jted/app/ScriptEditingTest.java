package dev.jted.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jted.scripting.ScriptException;
import dev.jted.text.Selection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The script API on real buffers. In the tables ¶ is CRLF, ↵ is LF and ‸ is the cursor. */
class ScriptEditingTest {
  @AutoClose private Rig rig;
  private Path file;

  @BeforeEach
  void start(@TempDir Path root) throws IOException {
    rig = new Rig(root);
    file = root.resolve("work/a.txt");
  }

  private void open(String marked) throws IOException {
    String text = marked.replace("¶", "\r\n").replace("↵", "\n");
    Files.writeString(file, text.replace("‸", ""));
    rig.workspace.show(rig.workspace.open(file));
    rig.workspace.view().select(Selection.at(Math.max(0, text.indexOf('‸'))));
  }

  private String evaluate(String source) throws ScriptException {
    return rig.wiring.scripting().evaluate(source, "test");
  }

  private String shown() {
    return rig.text().replace("\r\n", "¶").replace("\n", "↵");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a¶b¶     | buffer.replace(0, 0, 'h\\n')                        | h¶a¶b¶
          a¶b¶     | buffer.text += 'e\\nf\\r\\n'                        | a¶b¶e¶f¶
          a¶b¶     | buffer.text = 'x\\ny'                               | x¶y
          a¶b¶     | buffer.text = ''; buffer.lines = ['x', 'y']         | x¶y¶
          a¶b¶     | buffer.lines = ['a', 'x\\ny', 'b']                  | a¶x¶y¶b¶
          a¶b      | buffer.transform(l => l + '\\n-')                   | a¶-¶b¶-
          a¶b¶     | var i = buffer.text.indexOf('\\n'); buffer.replace(i, i, '\\nx') | a¶x¶b¶
          a↵b↵     | buffer.replace(0, 0, 'h\\r\\n')                     | h↵a↵b↵
          a¶b↵c¶   | buffer.text += 'e\\n'                               | a¶b↵c¶e¶
          a¶b↵c¶   | buffer.text = 'h\\n' + buffer.text + 'e\\n'         | h¶a¶b↵c¶e¶
          a¶b↵c¶   | buffer.text = 'h\\n' + buffer.text.toUpperCase()    | h¶A¶B↵C¶
          a¶b↵c¶   | buffer.text = buffer.text.toUpperCase().slice(3)    | B↵C¶
          a¶b↵c¶d  | buffer.text = buffer.lines.join('\\n') + '\\n'      | a¶b↵c¶d¶
          a¶b↵c¶   | buffer.text = buffer.text.trimEnd()                 | a¶b↵c
          a¶b↵c¶   | buffer.replace(4, 4, '\\nx')                        | a¶b¶x↵c¶
          a¶b↵c¶   | buffer.lines = ['h', ...buffer.lines]               | h¶a¶b↵c¶
          a↵b↵c¶   | buffer.lines = [...buffer.lines, 'e']               | a↵b↵c¶e↵
          a¶b↵c¶   | buffer.lines = buffer.lines.slice(1)                | b↵c¶
          a↵       | editor.create('x\\r\\n').show(); buffer.text += 'y\\n' | x¶y¶
          a↵       | editor.create('x\\r\\ny\\n').show()                 | x¶y↵
          """)
  void newLineEndsFollowTheFileAndOldOnesStay(String before, String source, String after)
      throws IOException, ScriptException {
    open(before);
    evaluate(source);
    assertThat(shown()).isEqualTo(after);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a‸b↵     | buffer.replace(1, 1, '20')                   | a20Xb↵
          ‸a¶      | buffer.replace(0, 0, 'h\\n')                 | h¶Xa¶
          ab‸↵     | buffer.replace(0, 2, 'abc')                  | abcX↵
          aa‸↵     | buffer.replace(0, 2, 'aaa')                  | aaaX↵
          ‸ab↵     | buffer.replace(0, 2, 'cd')                   | Xcd↵
          a‸b↵     | buffer.replace(2, 2, 'c')                    | aXbc↵
          a‸       | buffer.text += 'b'                           | abX
          ‸a       | buffer.text = 'b' + buffer.text              | bXa
          a‸↵b↵    | buffer.transform(l => l + ';')               | a;X↵b;↵
          a↵‸b↵    | buffer.lines = ['a', '# b']                  | a↵# Xb↵
          a‸       | editor.create('new').show()                  | Xnew
          """)
  void theCursorEndsAfterTextInsertedAtIt(String before, String source, String afterTypingX)
      throws IOException, ScriptException {
    open(before);
    evaluate(source);
    rig.type("X");
    assertThat(shown()).isEqualTo(afterTypingX);
  }

  @Test
  void everyCursorMovesOnAndAReplacedSelectionCoversTheNewText()
      throws IOException, ScriptException {
    open("a b c");
    evaluate(
        """
        buffer.selections = [{from: 0}, {from: 2, to: 3}, {from: 5}];
        for (const {from, to} of buffer.selections.reverse()) buffer.replace(from, to, 'b2');
        """);
    assertThat(evaluate("buffer.selections.map(s => `${s.from}-${s.to}`).join()"))
        .isEqualTo("'2-2,4-6,10-10'");
  }

  @Test
  void aCommandThatEditsTheBufferInsideItsTransformIsTakenBack()
      throws IOException, ScriptException {
    open("a↵b↵");
    assertThatThrownBy(() -> evaluate("buffer.transform(l => (editor.run('line.duplicate'), 'x'))"))
        .hasMessageContaining("inside its own transform");
    assertThat(shown()).isEqualTo("a↵b↵");
  }

  @Test
  void aSaveSaysThatItHappenedThoughAHookFailed() throws IOException, ScriptException {
    open("a");
    evaluate("editor.beforeSave(b => { b.text = ''; throw new Error('no') })");
    rig.type("b").press("Ctrl+S");
    assertThat(rig.screen()).contains("Saved a.txt. A hook failed: test:1: Error: no");
    assertThat(file).hasContent("ba");
  }
}
