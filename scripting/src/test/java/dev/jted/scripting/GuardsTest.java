package dev.jted.scripting;

import static dev.jted.scripting.Transforms.ORIGIN;
import static dev.jted.scripting.Transforms.apply;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class GuardsTest {
  @Test
  void aTransformHasNoWayOutAndNoneOfTheApi() throws ScriptException {
    String names =
        "Java Packages java javax com org Polyglot Graal load loadWithNewGlobal print printErr quit"
            + " exit read readline readbuffer require process fetch Worker buffer editor project";
    assertThat(apply("line.split(' ').filter(name => name in globalThis)", names)).isEmpty();
  }

  @Test
  void aFileCannotBeImported(@TempDir Path folder) throws Exception {
    Path module = Files.writeString(folder.resolve("a.mjs"), "globalThis.loaded = true");
    try (var editor = new FakeEditor()) {
      assertThat(editor.evaluate("import('%s').catch(() => 'refused')".formatted(module)))
          .isEqualTo("Promise { 'refused' }");
      assertThat(editor.evaluate("globalThis.loaded")).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "for (;;);",
        "for (;;) try { for (;;); } catch {} finally { continue }",
        "/^(a+)+\\1b/.test('a'.repeat(99))",
      })
  void anInterruptEndsTheScriptAndItsThread(String endless) throws Exception {
    Thread caller = Thread.currentThread();
    var worker = new CompletableFuture<Thread>();
    record Signalling(long number, String text, String previous, Runnable signal) implements Line {
      @Override
      public String next() {
        signal.run();
        return "";
      }
    }
    Runnable signal =
        () -> {
          worker.complete(Thread.currentThread());
          caller.interrupt();
        };
    var transform = Transform.of("(l, n, c) => { c.next; " + endless + " }", "test.js");
    var lines = List.of(new Signalling(0, "", "", signal)).iterator();

    assertThatThrownBy(() -> transform.run(ORIGIN, lines, (_, _) -> {}))
        .isInstanceOf(CancellationException.class);

    assertThat(Thread.interrupted()).isTrue();
    worker.join().join();
    assertThat(apply("line", "still works")).containsExactly("still works");
  }

  @Test
  void recursionGoesDeepEnoughForRealWork() throws ScriptException {
    assertThat(apply("const sum = n => n && n + sum(n - 1); sum(+line)", "5000"))
        .containsExactly("12502500");
  }

  @Test
  void endlessRecursionEndsInAMessage() {
    assertThatThrownBy(() -> apply("function f(l) { return f(l) + 1 }", "a"))
        .hasMessage("RangeError: Maximum call stack size exceeded");
  }

  @Test
  void aMemoryEaterIsStoppedWithAMessage() {
    assertThatThrownBy(
            () -> apply("l => { for (const all = []; ; ) all.push(new Uint8Array(1e6)) }", "a"))
        .isInstanceOf(ScriptException.class)
        .hasMessageContaining("too much memory");
  }

  @Test
  void garbageIsNotHeldMemory() throws ScriptException {
    assertThat(apply("l => { for (let i = 0; i < 1500; i++) new Uint8Array(1e6); return l }", "a"))
        .containsExactly("a");
  }

  /** A long text beyond Latin-1 is held several times over while it is replaced. */
  @Test
  void aScriptOnTheWholeTextMayHoldCopiesOfIt() throws ScriptException {
    var lines = Collections.nCopies(2000, "ł".repeat(5000));
    String copies =
        "const copy = new Uint16Array(text.length * 11); for (let i = 0; i < 300; i++) new Uint8Array(1e6); copy.length";
    assertThat(apply(Transform.of(copies, "test.js"), lines)).containsExactly("110022000");
  }

  @Test
  void whatOtherThreadsLoadIsNotTheScriptsFault() throws ScriptException {
    var guard = new MemoryGuard(List.of(Thread.currentThread()), 32 << 20);
    var loaded = new CopyOnWriteArrayList<byte[]>();
    for (int i = 0; i < 100; i++) {
      CompletableFuture.runAsync(() -> loaded.add(new byte[1 << 20]), Thread.ofPlatform()::start)
          .join();
      assertThat(guard.isExceeded()).isFalse();
    }
    while (!guard.isExceeded()) {
      loaded.add(new byte[1 << 20]);
    }
    assertThat(loaded).hasSizeGreaterThan(100);
  }
}
