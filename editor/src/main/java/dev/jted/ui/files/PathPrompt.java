package dev.jted.ui.files;

import dev.jted.failure.Refusal;
import dev.jted.system.Environment;
import dev.jted.ui.Editor;
import dev.jted.ui.kit.Labels;
import dev.jted.ui.kit.Prompt;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Asks for a path, which Tab completes. */
public final class PathPrompt {
  private PathPrompt() {}

  public static void ask(Editor editor, String label, String initial, Consumer<Path> answered) {
    Environment environment = editor.workspace().environment();
    Prompt.ask(
            editor.stage(),
            label,
            initial,
            typed -> {
              if (typed.isBlank()) {
                throw new Refusal("Type a name, or press Escape.");
              }
              answered.accept(environment.resolveFile(typed));
            })
        .completeWith(typed -> complete(editor, typed));
  }

  private static String complete(Editor editor, String typed) {
    String folder =
        typed.substring(
            0, Math.max(typed.lastIndexOf('/'), typed.lastIndexOf(File.separatorChar)) + 1);
    File[] entries =
        editor
            .workspace()
            .environment()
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
      editor.notices().info(String.join("  ", names));
    }
    return folder + Labels.commonStart(names);
  }
}
