package dev.jted.uitests;

import static dev.jted.uitests.Steps.evaluate;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Scripts that go wrong end in a message, and the buffers live on. */
class ScriptGuardTest {
  @RegisterExtension final Sandbox box = new Sandbox().size(80, 24);

  @Test
  void transformsGetNoApiAndCanBeStopped() {
    Terminal editor = box.write("a.txt", "a".repeat(40) + "\n").edit("a.txt");
    Steps.draft(editor, "[typeof buffer, typeof editor, typeof project, typeof Java].join()");
    editor.await("+ undefined,undefined,undefined,undefined");
    editor.press("Ctrl+A").paste("l => { for (;;); }").await("Preview stopped");
    editor.press("Ctrl+A").paste("/^(a+)+\\1b/.test(line)").press("Alt+J").await("Escape stops it");
    editor.press("Escape").await("Stopped", "JS Transform");
    editor.press("Ctrl+A").paste("function transform(l) { return transform(l) + 1; }");
    editor.press("Alt+J").await("RangeError", "Nothing changed");
    assertThat(editor.screen().text()).doesNotContain("MODIFIED");
  }

  @Test
  void theConsoleSurvivesAnEndlessLoopAndAScriptThatEatsMemory() {
    Terminal editor = box.edit("a.txt").type("unsaved").press("Alt+K");
    evaluate(editor, "[typeof Java, typeof require, typeof load, typeof fetch].join()");
    editor.await("undefined,undefined,undefined,undefined");
    evaluate(editor, "buffer.text = 'lo' + 'st'; for (;;);").await("1 lost", "Escape stops it");
    editor.press("Escape").await("Stopped.", "1 unsaved");
    evaluate(editor, "for (const all = []; ; ) all.push(new ArrayBuffer(1e6));");
    editor.await("too much memory");
    evaluate(editor, "buffer.save()");
    box.awaitFile("a.txt", "unsaved");
  }
}
