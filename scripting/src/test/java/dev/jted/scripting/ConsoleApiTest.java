package dev.jted.scripting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConsoleApiTest {
  @AutoClose private final FakeEditor editor = new FakeEditor();

  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      quoteCharacter = '"',
      textBlock =
          """
          buffer -> Buffer { path: 'a.txt', language: 'Text', lineCount: 2, modified: false }
          [buffer.text, buffer.length] -> [ 'one\\ntwo\\n', 8 ]
          [buffer.lines, buffer.line(1), buffer.line(2)] -> [ [ 'one', 'two' ], 'two', null ]
          buffer.lines.reverse(); buffer.lines -> [ 'one', 'two' ]
          buffer.text; buffer.replace(0, 3, '🍕\\udc80'); buffer.text -> '🍕\\uDC80\\ntwo\\n'
          buffer.text = 'new'; buffer.lines -> [ 'new' ]
          buffer.lines = ['c', 'b', 'a']; buffer.text -> 'c\\nb\\na\\n'
          buffer.lines = ['c']; buffer.text -> 'c\\n'
          buffer.selections = [{anchor: 3, head: 1}]; buffer.selections -> [ { anchor: 3, head: 1, from: 1, to: 3 } ]
          editor.buffers[0] === buffer -> true
          editor.open('b').show(); [buffer.text, buffer.path] -> [ 'text of b', null ]
          editor.create('x'); editor.buffers.map(b => b.length) -> [ 8, 1 ]
          editor.layout = 'grid'; editor.layout -> 'grid'
          [editor.commands, project.files('*.c')] -> [ [ 'file.save' ], [ 'matched *.c' ] ]
          project.search('q', 7).map(Object.values) -> [ [ 'a.txt', 7, 2, 'q', false, false ] ]
          try { editor.open('missing') } catch (e) { e } -> [Error: Cannot open missing: no such file]
          """)
  void aScriptReadsAndChangesTheEditor(String source, String value) {
    assertThat(editor.evaluate(source).replaceAll("\\s+", " ")).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      quoteCharacter = '"',
      textBlock =
          """
          buffer.replace(-1, 0, '') -> TypeError: from must be a whole number from 0, not -1
          buffer.replace(2, 1, '') -> RangeError: from (2) must not be after to (1)
          buffer.replace(0, 1) -> TypeError: text must be a string, not undefined
          buffer.selections = [] -> TypeError: selections must be a non-empty array, not []
          editor.onOpen('x') -> TypeError: hook must be a function, not 'x'
          editor.open('missing') -> Error: Cannot open missing: no such file
          """)
  void aWrongCallSaysWhatIsWrongAndChangesNothing(String source, String message) {
    assertThatThrownBy(() -> editor.evaluate(source)).cause().hasMessage(message);
    assertThat(editor.text(0)).isEqualTo("one\ntwo\n");
  }

  @Test
  void aTransformHandsOverOnlyTheChangedLines() {
    assertThat(editor.evaluate("buffer.transform((l, n, c) => n == 0 || [c.previous, l])"))
        .isEqualTo("1");
    assertThat(editor.evaluate("buffer.transform(l => l)")).isEqualTo("0");
    assertThat(editor.events).containsExactly("replaceLines {1=[one, two]}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "buffer.replace(0, 0, 'x\\n')",
        "buffer.text = ''",
        "buffer.lines = ['x']",
        "buffer.transform(() => 'x')",
      })
  void aBufferCannotBeEditedInsideItsOwnTransform(String edit) {
    assertThatThrownBy(() -> editor.evaluate("buffer.transform(l => { " + edit + "; return 'y' })"))
        .hasMessageContaining("inside its own transform");
    assertThat(editor.text(0)).isEqualTo("one\ntwo\n");
    assertThat(editor.evaluate("buffer.transform(l => 'z')")).isEqualTo("2");
  }

  @Test
  void aTransformIsRefusedIfTheEditorChangedItsBufferMeanwhile() {
    editor.onPrint = () -> editor.replace(0, 0, 0, "x\n");
    editor.evaluate("editor.define('grow', () => console.log())");
    assertThatThrownBy(() -> editor.evaluate("buffer.transform(l => (editor.run('grow'), 'y'))"))
        .hasMessageContaining("inside its own transform");
    assertThat(editor.text(0)).doesNotContain("y");
  }

  @Test
  void aTransformMayEditAnotherBuffer() {
    editor.evaluate("var copy = editor.create(); buffer.transform(l => (copy.text += l, 'y'))");
    assertThat(editor.texts).map(String::valueOf).containsExactly("y\ny\n", "onetwo");
  }

  @Test
  void aStoppedTransformLeavesItsBufferEditable() {
    editor.onPrint = editor.console::stop;
    assertThatThrownBy(() -> editor.evaluate("buffer.transform(l => { console.log(); for (;;); })"))
        .isInstanceOf(CancellationException.class);
    assertThat(editor.evaluate("buffer.text = 'x'")).isEqualTo("'x'");
  }

  @Test
  void anEditBetweenEvaluationsIsSeen() {
    editor.evaluate("buffer.text");
    editor.replace(0, 0, 8, "typed");
    assertThat(editor.evaluate("buffer.text")).isEqualTo("'typed'");
  }

  @Test
  void aDefinedCommandRunsOnItsBuffer() {
    editor.evaluate("editor.define('say', b => editor.message(b.path)); editor.bind('F5', 'say')");
    editor.run("say");
    assertThat(editor.events)
        .containsExactly("define say as say", "bind F5 to say", "message a.txt");
  }

  @Test
  void aScriptThatSavesServesItsOwnHook() {
    editor.evaluate(
        """
        editor.beforeSave(b => { b.text = b.text.toUpperCase() });
        editor.define('store', 'Store it', b => b.save());
        editor.run('store');
        """);
    assertThat(editor.events).endsWith("save ONE\nTWO\n");
  }

  @Test
  void logPrintsLineByLine() {
    editor.evaluate("console.log('a\\nb', {c: 'd'}); console.log(); console.warn('%d%%', '5', 6)");
    assertThat(editor.printed).containsExactly("a", "b { c: 'd' }", "", "5% 6");
  }
}
