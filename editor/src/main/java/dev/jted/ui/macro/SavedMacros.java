package dev.jted.ui.macro;

import dev.jted.failure.Refusal;
import dev.jted.file.TextFiles;
import dev.jted.file.disk.PathText;
import dev.jted.file.encoding.Format;
import dev.jted.text.Text;
import dev.jted.ui.core.Ui;
import dev.jted.workspace.buffer.Buffer;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The macros that are commands: {@code macros/NAME.js} in the settings folder is {@code user.NAME}.
 * A file is read when its command runs, so having some does not load the engine at the start.
 */
record SavedMacros(Ui ui, MacroPlayer player) {
  private static final String SUFFIX = ".js";
  private static final int LONGEST_NAME = 60;

  static String commandOf(String name) {
    return "user." + name;
  }

  /** What the user typed, as a name that settings and scripts can write. */
  static String nameOf(String typed) {
    String name = typed.strip().replaceAll("\\s+", "-");
    if (!isValid(name)) {
      throw new Refusal(
          "A macro's name has up to "
              + LONGEST_NAME
              + " letters, digits, dots, dashes and underscores, and starts with a letter or digit.");
    }
    return name;
  }

  List<String> names() {
    String[] files = folder().toFile().list();
    return files == null
        ? List.of()
        : Stream.of(files)
            .filter(file -> file.endsWith(SUFFIX))
            .map(file -> file.substring(0, file.length() - SUFFIX.length()))
            .filter(SavedMacros::isValid)
            .sorted()
            .toList();
  }

  Path file(String name) {
    try {
      return PathText.require(folder(), name + SUFFIX);
    } catch (FileSystemException e) {
      throw Refusal.cannot("use the name " + name, e);
    }
  }

  void declareAll() {
    names().forEach(this::declare);
  }

  void save(String name, Text source) {
    try {
      ui.workspace().storage().saver().write(file(name), source, Format.DEFAULT);
    } catch (IOException e) {
      throw Refusal.cannot("save the macro", e);
    }
    declare(name);
  }

  private void declare(String name) {
    ui.commands()
        .topic("Saved macros")
        .onDocument(
            commandOf(name), "Macro: " + name, "", () -> player.run(name + SUFFIX, source(name)));
  }

  /** A macro's source: from its buffer if it is open, or else from its file. */
  private String source(String name) {
    Optional<Buffer> open = ui.workspace().find(file(name));
    if (open.filter(ui.buffer()::equals).isPresent()) {
      throw new Refusal(MacroCommands.OWN_BUFFER);
    }
    try {
      return (open.isPresent() ? open.get().text() : TextFiles.read(file(name)).text()).toString();
    } catch (IOException e) {
      throw Refusal.cannot("read " + ui.environment().display(file(name)), e);
    }
  }

  private Path folder() {
    return ui.environment().folders().settings().resolve("macros");
  }

  private static boolean isValid(String name) {
    return name.length() <= LONGEST_NAME && name.matches("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}._-]*");
  }
}
