package dev.jted.app;

import java.io.UncheckedIOException;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.system.Environment;
import dev.jted.task.Job;
import dev.jted.terminal.Terminal;
import dev.jted.terminal.input.Input;
import dev.jted.terminal.input.Key;
import dev.jted.ui.Editor;
import dev.jted.workspace.Notices;
import dev.jted.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The whole editor in this JVM, on a terminal that leads nowhere. The test's thread owns it. Closing
 * it fails the test if the editor has logged an internal error.
 */
final class Rig implements AutoCloseable {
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
    workspace = new Workspace(environment);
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
    var isLate = new AtomicBoolean();
    Job patience = workspace.tasks().after(60_000, () -> isLate.set(true));
    for (editor.draw(); !isSo.getAsBoolean(); editor.draw()) {
      assertThat(isLate).as("gave up waiting at\n%s", screen()).isFalse();
      workspace.tasks().runBatch();
    }
    patience.cancel();
    return this;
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
