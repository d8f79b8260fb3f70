package dev.jted.bench;

import static dev.jted.bench.Failure.check;

import dev.jted.system.Environment;
import dev.jted.terminal.Terminal;
import dev.jted.terminal.input.Key;
import dev.jted.ui.Editor;
import dev.jted.ui.editing.EditCommands;
import dev.jted.ui.editing.MovementCommands;
import dev.jted.ui.structure.SelectionCommands;
import dev.jted.ui.view.PaneCommands;
import dev.jted.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** One turn of the event loop in highlighted C: from a decoded key to the bytes of its frame. */
public class FrameBenchmark extends ShortBenchmark {
  private static final List<Key> TYPING = thereAndBack("x", "Backspace", 20);
  private static final List<Key> SCROLLING = thereAndBack("Down", "Up", 2000);

  private Path folder;
  private Editor editor;
  private int pressed;

  @Setup
  public void open() throws IOException {
    folder = Files.createTempDirectory("jted-frame");
    Path file = Files.copy(Micro.source(), folder.resolve("sample.c"));
    editor =
        new Editor(
            new Workspace(new Environment(folder, Map.of("HOME", folder.toString()))),
            Terminal.unseen(Sitting.COLUMNS, Sitting.ROWS));
    EditCommands.install(editor.ui());
    MovementCommands.install(editor.ui());
    PaneCommands.install(editor.ui(), editor.grid());
    SelectionCommands.install(editor.ui(), editor.grid());
    editor.configuration().apply();
    editor.ui().navigation().open(file).load().finish();
    editor.diskWatch().start();
    press(Key.parse("q"));
    String typed = "q" + Landmarks.of(file).firstLine();
    check(editor.terminal().row(1).contains(typed), "the frame does not show the key");
  }

  @TearDown
  public void close() throws IOException {
    editor.diskWatch().close();
    editor.terminal().close();
    editor.ui().workspace().shutDown(false);
    Workloads.delete(folder);
  }

  @Benchmark
  public void key() {
    pressNext(TYPING);
  }

  @Benchmark
  public void keyInFourPanes() {
    if (pressed == 0) {
      press(Key.parse("Alt+4"));
    }
    pressNext(TYPING);
  }

  @Benchmark
  public void scroll() {
    pressNext(SCROLLING);
  }

  private void pressNext(List<Key> keys) {
    press(keys.get(pressed++ % keys.size()));
  }

  private void press(Key key) {
    editor.ui().workspace().tasks().execute(() -> editor.accept(key));
    editor.ui().workspace().tasks().runBatch();
    editor.draw();
  }

  /** Keys that end where they began, so that they can go round for ever. */
  private static List<Key> thereAndBack(String there, String back, int count) {
    return Stream.of(there, back)
        .flatMap(key -> Collections.nCopies(count, Key.parse(key)).stream())
        .toList();
  }
}
