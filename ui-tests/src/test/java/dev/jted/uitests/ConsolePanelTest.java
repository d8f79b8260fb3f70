package dev.jted.uitests;

import static dev.jted.uitests.Steps.evaluate;
import static dev.jted.uitests.Steps.runCommand;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The docked REPL and the API that it offers. */
class ConsolePanelTest {
  @RegisterExtension final Sandbox box = new Sandbox().size(80, 24);

  @Test
  void itKeepsItsContextCompletesNamesAndRemembersInputAfterARestart() {
    Terminal editor = box.edit().press("Alt+K").await("JS Console");
    editor.type("function twice(n) {\nreturn n * 2;\n}\n");
    editor.type("twi\t(21)\n").await("> twice(21)", " 42");
    assertThat(editor.screen().styleOf("return").foreground()).isEqualTo("#cba6f7");
    evaluate(editor, "({ list: [1, 'a'] })").await("{ list: [ 1, 'a' ] }");
    evaluate(editor, "1;\nmissing.field").await("ReferenceError", "line 2, column 1");
    evaluate(editor, "console.log('said', 6 * 9)").await("said 54");
    assertThat(editor.press("Ctrl+Q").awaitExit()).isZero();

    box.edit().press("Alt+K", "Up").await("> console.log('said', 6 * 9)");
  }

  @Test
  void anEvaluationIsOneUndoStepAndIsTakenBackIfItThrows() {
    Terminal editor = box.write("a.txt", "🍕ab\r\ncd\r\n").edit("a.txt").press("Alt+K");
    evaluate(editor, "buffer.text = 'lost'; throw new Error('n' + 'o')").await("Error: no");
    assertThat(editor.screen().text()).contains("🍕ab").doesNotContain("MODIFIED");

    evaluate(editor, "buffer.replace(2, 3, 'X'); buffer.transform(l => l + '!'); buffer.save()");
    box.awaitFile("a.txt", "🍕Xb!\r\ncd!\r\n");
    editor.await("cd!").press("Alt+K", "Ctrl+Z", "Ctrl+S");
    box.awaitFile("a.txt", "🍕ab\r\ncd\r\n");
  }

  @Test
  void scriptsReachTheEditorAndTheProject() {
    box.write("a.txt", "alpha\n").write("src/b.c", "int needle;\n");
    Terminal editor = box.edit("a.txt").press("Alt+K");
    evaluate(editor, "project.files('*.c')").await("[ 'src/b.c' ]");
    evaluate(editor, "editor.open(project.search('needle')[0].path); editor.layout = 'columns'");
    editor.awaitThat(screen -> assertThat(screen.count("int needle;")).isEqualTo(2));
    evaluate(editor, "editor.buffers.length + ' buffers'").await("2 buffers");
    evaluate(editor, "buffer.selections = [{ from: 0, to: 4 }]; editor.run('delete.left')");
    evaluate(editor, "editor.define('sign', 'Sign it', b => b.replace(0, 0, '#'))");
    evaluate(editor, "editor.bind('F5', 'sign')").press("Alt+K", "F5");
    runCommand(editor, "Sign it").press("Ctrl+S");
    box.awaitFile("src/b.c", "##needle;\n");
  }
}
