package dev.jted.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.terminal.input.Input;
import dev.jted.terminal.input.Mouse;
import dev.jted.terminal.input.Paste;
import dev.jted.text.Text;
import dev.jted.ui.command.Command;
import dev.jted.ui.dialog.Picker;
import dev.jted.ui.dialog.Prompt;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.document.Document;
import dev.jted.workspace.settings.Option;
import dev.jted.workspace.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Sends random keys, pastes, clicks and resizes through the whole editor. */
class MonkeyTest {
  private static final int INPUTS = Integer.getInteger("monkey.inputs", 1500);
  private static final long LARGEST_TEXT = 100_000;
  private static final String TYPED = "abcdefinorsty  019(){}[]\"'.*;é日🍕";
  private static final List<String> PASTES =
      List.of(
          "one\rtwo\r",
          "\033[31m\0\177",
          "e\u0301👩‍👩‍👧",
          "\udcff\udcc3",
          "x".repeat(20_000),
          "\t\r\n",
          "");
  private static final List<String> COMMON =
      List.of(
          "Escape", "Escape", "Enter", "Enter", "Down", "Tab", "Backspace", "Shift+Down", "Space");

  private static final Text ORIGINAL =
      Text.of(
          "#include <a.h>\r\n\tint f(x) { /* é\udcff */\r\n  return \"日本\0\";\n}\r\r\n".repeat(20)
              + "end");

  @TempDir Path root;

  static LongStream seeds() {
    return LongStream.rangeClosed(1, Integer.getInteger("monkey.seeds", 6));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void nothingThrowsAndUndoingEverythingGivesTheOriginalBytes(long seed) throws IOException {
    Files.createDirectory(root.resolve(".git"));
    try (var rig = new Rig(root)) {
      Path file = root.resolve("work/a.c");
      Files.write(file, ORIGINAL.bytes(0, ORIGINAL.length()));
      rig.workspace.apply(
          Settings.DEFAULT.with(Option.SHELL_COMMANDS, false).with(Option.SYSTEM_CLIPBOARD, false));
      Buffer buffer = rig.workspace.open(file);
      for (String ending : List.of("editor.quit", "editor.abort")) {
        rig.editor.ui().commands().topic("Files").command(ending, "Stay", "", () -> {});
      }

      var random = new Random(seed);
      for (int i = 0; i < INPUTS; i++) {
        act(rig, random);
      }

      Document document = buffer.document();
      while (document.history().current() != 0) {
        document.travel(document.history().undoTarget());
      }
      assertThat(document.text().bytes(0, document.text().length()))
          .isEqualTo(ORIGINAL.bytes(0, ORIGINAL.length()));
    }
  }

  private void act(Rig rig, Random random) {
    List<Command> commands = rig.editor.ui().commands().all();
    Command command = pick(commands, random);
    int roll = random.nextInt(100);
    if (wouldLeaveTheScratchFolder(rig)) {
      rig.press("Escape");
    } else if (rig.workspace.buffers().stream()
        .anyMatch(buffer -> buffer.text().length() > LARGEST_TEXT)) {
      rig.workspace.buffers().forEach(buffer -> buffer.document().travel(0));
      rig.editor.ui().stack().closeOverlays();
    } else if (roll < 25) {
      rig.type(Character.toString(pick(TYPED.codePoints().boxed().toList(), random)));
    } else if (roll < 50) {
      rig.press(pick(COMMON, random));
    } else if (roll < 54) {
      rig.send(new Paste(Text.of(pick(PASTES, random))));
    } else if (roll < 57) {
      rig.send(
          new Input.Resized(
              random.nextInt(random.nextBoolean() ? 12 : 200),
              random.nextInt(random.nextBoolean() ? 6 : 60)));
    } else if (roll < 65) {
      rig.send(
          new Mouse(
              pick(List.of(Mouse.Action.values()), random),
              random.nextInt(80),
              random.nextInt(24),
              false,
              random.nextInt(5) == 0,
              random.nextInt(5) == 0));
    } else if (command.defaultKeys().isEmpty()) {
      rig.press("Escape", "F10");
      if (rig.editor.ui().stack().focused() instanceof Picker<?>) {
        rig.send(new Paste(Text.of(command.name()))).press("Enter");
      }
    } else {
      rig.send(pick(command.defaultKeys(), random));
    }
    if (!rig.wiring.browser().folder().startsWith(root)) {
      rig.wiring.browser().show(root);
    }
  }

  private static boolean wouldLeaveTheScratchFolder(Rig rig) {
    return rig.editor.ui().stack().focused() instanceof Prompt prompt
        && Stream.of("/", "~", "..")
            .anyMatch(prompt.text().orElseThrow().text().toString()::contains);
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
