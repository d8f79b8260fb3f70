package dev.jted.ui.editing;

import dev.jted.system.Environment;
import dev.jted.system.Subprocess;
import dev.jted.text.Text;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The programs that reach the desktop's clipboard. */
record SystemClipboard(
    Environment environment, List<String> copyCommand, List<String> pasteCommand) {
  private static final String WINDOWS_PASTE =
      "powershell -NoProfile -Command [Console]::OutputEncoding=[Text.Encoding]::UTF8; [Console]::Write((Get-Clipboard -Raw))";

  /** The first pair of programs that is installed and has a desktop to talk to. */
  static Optional<SystemClipboard> find(Environment environment) {
    boolean isLocal = !environment.has("SSH_CONNECTION");
    return pair(environment, environment.has("WAYLAND_DISPLAY"), "wl-copy", "wl-paste --no-newline")
        .or(
            () ->
                pair(
                    environment,
                    environment.has("DISPLAY"),
                    "xclip -selection clipboard",
                    "xclip -selection clipboard -o"))
        .or(
            () ->
                pair(
                    environment,
                    environment.has("DISPLAY"),
                    "xsel --clipboard --input",
                    "xsel --clipboard --output"))
        .or(() -> pair(environment, isLocal, "pbcopy", "pbpaste"))
        .or(() -> pair(environment, isLocal && File.separatorChar == '\\', "clip", WINDOWS_PASTE));
  }

  /** Returns whether it worked. */
  boolean copy(Text text) {
    // Windows' clip takes other bytes than ASCII only as UTF-16.
    Text input =
        File.separatorChar == '\\'
            ? Text.of(text.toString().getBytes(StandardCharsets.UTF_16LE))
            : text;
    try {
      return Subprocess.feed(environment, copyCommand, input) == 0;
    } catch (IOException e) {
      return false;
    }
  }

  Optional<Text> paste() {
    if (pasteCommand.isEmpty()) {
      return Optional.empty();
    }
    try {
      Subprocess.Result result =
          Subprocess.run(environment, environment.workingFolder(), pasteCommand, Text.EMPTY);
      return result.status() == 0 && !result.output().isEmpty()
          ? Optional.of(result.output())
          : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static Optional<SystemClipboard> pair(
      Environment environment, boolean hasDesktop, String copy, String paste) {
    if (!hasDesktop) {
      return Optional.empty();
    }
    return locate(environment, copy)
        .map(
            copying ->
                new SystemClipboard(
                    environment, copying, locate(environment, paste).orElse(List.of())));
  }

  private static Optional<List<String>> locate(Environment environment, String commandLine) {
    var words = new ArrayList<>(List.of(commandLine.split(" ")));
    return Subprocess.locate(environment, words.removeFirst())
        .map(program -> Stream.concat(Stream.of(program), words.stream()).toList());
  }
}
