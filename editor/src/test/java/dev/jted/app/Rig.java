package dev.jted.app;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.system.Environment;
import dev.jted.task.TestClock;
import dev.jted.terminal.Terminal;
import dev.jted.terminal.input.Input;
import dev.jted.terminal.input.Key;
import dev.jted.ui.Editor;
import dev.jted.workspace.Notices;
import dev.jted.workspace.Workspace;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The whole editor in this JVM, on a terminal that leads nowhere. The test's thread owns it.
 * Closing it fails the test if the editor has logged an internal error.
 */
final class Rig implements AutoCloseable {
  /** In real time. It only ends a test that has failed, so it is generous. */
  private static final long PATIENCE_SECONDS = 60;

  private static final long POLL_MILLIS = 5;

  final TestClock clock = new TestClock();
  final Workspace workspace;
  final Wiring wiring;
  final Editor editor;
  private final Terminal terminal;

  /** Works in {@code root/work}, with a home beside it and a shell that runs nothing. */
  Rig(Path root) throws IOException {
    this(
        new Environment(
            Files.createDirectories(root.resolve("work")),
            Map.of("HOME", root.resolve("home").toString(), "SHELL", "/bin/false")));
  }

  Rig(Environment environment) {
    workspace = new Workspace(environment, clock::nanoTime);
    terminal = Terminal.unseen(80, 24);
    wiring = new Wiring(workspace, terminal);
    wiring.finishForUser();
    editor = wiring.editor();
  }

  /** Returns once the input has been handled and the screen drawn. */
  Rig send(Input input) {
    var handled = new AtomicBoolean();
    workspace.tasks().execute(() -> editor.accept(input));
    workspace.tasks().execute(() -> editor.ui().waiter().execute(() -> handled.set(true)));
    while (!handled.get()) {
      workspace.tasks().runBatch();
    }
    editor.draw();
    return this;
  }

  Rig press(String... keys) {
    Stream.of(keys).map(Key::parse).forEach(this::send);
    return this;
  }

  Rig type(String text) {
    return press(text.codePoints().mapToObj(Character::toString).toArray(String[]::new));
  }

  /** Runs a command by its name, as the palette would. */
  Rig run(String command) {
    workspace.notices().clear();
    workspace.tasks().guarded(() -> editor.ui().run(editor.ui().commands().named(command)));
    editor.draw();
    return this;
  }

  /** Turns the event loop until background work has made something so. */
  Rig until(BooleanSupplier isSo) {
    var late = new CompletableFuture<Boolean>().completeOnTimeout(true, PATIENCE_SECONDS, SECONDS);
    var _ = late.thenRun(workspace.tasks()::wake);
    for (editor.draw(); !isSo.getAsBoolean(); editor.draw()) {
      assertThat(late.isDone()).as(() -> "gave up waiting at\n" + screen()).isFalse();
      workspace.tasks().runBatch();
    }
    late.cancel(false);
    return this;
  }

  /** Moves the clock on. Returns once the timers that came due have run and the screen is drawn. */
  Rig pass(long millis) {
    clock.pass(millis, workspace.tasks());
    editor.draw();
    return this;
  }

  /** Like {@link #until}, with the clock racing, for what takes both a worker and a long pause. */
  Rig hurryUntil(BooleanSupplier isSo) {
    var isOver = new AtomicBoolean();
    hurry(isOver);
    until(isSo);
    isOver.set(true);
    return this;
  }

  private void hurry(AtomicBoolean isOver) {
    soon(
        () -> {
          if (!isOver.get()) {
            clock.advance(20 * POLL_MILLIS);
            hurry(isOver);
          }
        });
  }

  /** Acts once something is so, even if the test's thread is by then inside a command's wait. */
  Rig when(BooleanSupplier isSo, Runnable action) {
    soon(
        () -> {
          if (isSo.getAsBoolean()) {
            action.run();
          } else {
            when(isSo, action);
          }
        });
    return this;
  }

  /** Runs a task in the event loop after a moment of real time, whatever the clock does. */
  private void soon(Runnable task) {
    CompletableFuture.delayedExecutor(POLL_MILLIS, MILLISECONDS, workspace.tasks()).execute(task);
  }

  /** Presses Escape during a wait, late enough that it is not taken for a key typed ahead. */
  void stopTheWait() {
    clock.advance(1000);
    editor.accept(Key.parse("Escape"));
  }

  boolean isWaiting() {
    return editor.ui().waiter().label().isPresent();
  }

  String notice() {
    return workspace.notices().current().map(Notices.Notice::text).orElse("");
  }

  String screen() {
    return IntStream.range(0, terminal.rows())
        .mapToObj(terminal::row)
        .collect(Collectors.joining("\n"));
  }

  String text() {
    return workspace.buffer().text().toString();
  }

  /** Empties the log of internal errors and gives what it held, for a test that provokes one. */
  String takeErrors() {
    Path log = Notices.logFile(workspace.environment());
    try {
      String errors = Files.exists(log) ? Files.readString(log) : "";
      Files.deleteIfExists(log);
      return errors;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    wiring.close();
    workspace.shutDown(false);
    assertThat(takeErrors()).as("errors.log").isEmpty();
  }
}
