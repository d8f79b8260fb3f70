package dev.jted.scripting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class ConsoleStopTest {
  @AutoClose private final FakeEditor editor = new FakeEditor();

  private CompletableFuture<String> start(String source) {
    var running = editor.console.evaluate("var kept = 7; console.log('go'); " + source, "console");
    editor.runUntil(() -> editor.printed.contains("go"));
    return running;
  }

  private void assertCancelled(CompletableFuture<?> future) {
    assertThatThrownBy(() -> editor.await(future)).isInstanceOf(CancellationException.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "for (;;);",
        "for (;;) try { for (;;); } catch {} finally { continue }",
        "/^(a+)+\\1b/.test('a'.repeat(99))",
        "for (;;) try { buffer.length } catch {}",
        "(function again() { Promise.resolve().then(again) })()",
      })
  void stopEndsWhatRunsAndWhatWaitsAndKeepsTheVariables(String endless) {
    var running = start(endless);
    var waiting = editor.console.evaluate("kept++", "console");
    editor.console.stop();
    assertCancelled(running);
    assertCancelled(waiting);
    assertThat(editor.evaluate("kept")).isEqualTo("7");
  }

  @Test
  void anEditThatWasOnItsWayDoesNotLandAfterAStop() throws InterruptedException {
    var running = start("editor.create('late')");
    Runnable edit = editor.tasks.take();
    editor.console.stop();
    assertCancelled(running);
    edit.run();
    assertThat(editor.texts).hasSize(1);
  }

  @Test
  void stopEndsAHookInsideASave() {
    var running =
        start("editor.beforeSave(() => { console.log('hook'); for (;;); }); buffer.save()");
    editor.onPrint = editor.console::stop;
    assertCancelled(running);
    assertThat(editor.events).isEmpty();
    assertThat(editor.evaluate("kept")).isEqualTo("7");
  }

  @Test
  void aScriptThatWillNotUnwindCostsTheVariablesAndSaysSo() {
    var running = start("console.log('a call that does not return')");
    editor.onPrint =
        () -> {
          editor.onPrint = () -> {};
          editor.console.stop();
          editor.runUntil(() -> editor.printed.getLast().contains("reset"));
        };
    assertCancelled(running);
    assertThat(editor.evaluate("typeof kept")).isEqualTo("'undefined'");
    assertThat(editor.printed.getLast()).contains("The console was reset");
  }

  @Test
  void aMemoryEaterResetsTheConsoleAndItsHooksSaySo() {
    var running =
        start("editor.onOpen(() => {}); for (var all = []; ; ) all.push(new Uint8Array(1e6))");
    var waiting = editor.console.evaluate("typeof all", "console");
    assertThatThrownBy(() -> editor.await(running)).hasMessageContaining("too much memory");
    assertThat(editor.await(waiting)).isEqualTo("'undefined'");
    assertThatThrownBy(() -> editor.await(editor.console.call(editor.callbacks.get("onOpen"), 0)))
        .hasMessageContaining("lost when the console was reset");
  }

  @Test
  void closingCancelsEverythingFromThenOn() {
    var running = start("for (;;);");
    editor.console.close();
    assertCancelled(running);
    assertCancelled(editor.console.evaluate("1", "console"));
  }
}
