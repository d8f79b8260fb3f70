package dev.jted.ui.files;

import dev.jted.failure.Refusal;
import dev.jted.system.Environment;
import dev.jted.system.Located;
import dev.jted.ui.core.Ui;
import dev.jted.ui.dialog.Prompt;
import dev.jted.ui.draw.Labels;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Asks for a path, which Tab completes. */
final class PathPrompt {
  private PathPrompt() {}

  static void ask(Ui ui, String label, String initial, Consumer<Path> answered) {
    Environment environment = ui.environment();
    askForName(ui, label, initial, typed -> answered.accept(environment.resolveFile(typed)));
  }

  /** The name may end in {@code :LINE} or {@code :LINE:COLUMN}. */
  static void askWithPlace(Ui ui, String label, Consumer<Located> answered) {
    Environment environment = ui.environment();
    askForName(ui, label, "", typed -> answered.accept(Located.of(typed, environment)));
  }

  private static void askForName(Ui ui, String label, String initial, Consumer<String> answered) {
    Prompt.ask(
            ui,
            label,
            initial,
            typed -> {
              if (typed.isBlank()) {
                throw new Refusal("Type a name, or press Escape.");
              }
              answered.accept(typed);
            })
        .completeWith(typed -> complete(ui, typed));
  }

  private static String complete(Ui ui, String typed) {
    String folder =
        typed.substring(
            0, Math.max(typed.lastIndexOf('/'), typed.lastIndexOf(File.separatorChar)) + 1);
    File[] entries =
        ui.environment()
            .resolve(folder)
            .toFile()
            .listFiles((_, name) -> name.startsWith(typed.substring(folder.length())));
    if (entries == null || entries.length == 0) {
      return typed;
    }
    List<String> names =
        Stream.of(entries)
            .map(entry -> entry.getName() + (entry.isDirectory() ? "/" : ""))
            .sorted()
            .toList();
    if (names.size() > 1) {
      ui.notices().info(String.join("  ", names));
    }
    return folder + Labels.commonStart(names);
  }
}
