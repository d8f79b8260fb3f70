package dev.jted.uitests;

import java.io.File;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Things that a user does in several keys, and the surroundings that several topics need. */
final class Steps {
  private Steps() {}

  /** Runs a command from the palette, by its name or title. Unlike Ctrl+E, F10 works in prompts. */
  static Terminal runCommand(Terminal editor, String command) {
    return editor.press("F10").type(command + "\n");
  }

  /** Runs a script in the console, which must have the focus. */
  static Terminal evaluate(Terminal editor, String source) {
    return editor.paste(source).press("Enter");
  }

  /** Opens the transform panel and replaces its template. */
  static Terminal draft(Terminal editor, String source) {
    return editor.press("Alt+J", "Ctrl+A").paste(source);
  }

  /** Lines made from a format and the numbers from 1. */
  static String numbered(String format, int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(number -> format.formatted(number) + "\n")
        .collect(Collectors.joining());
  }

  /** Makes the working folder a git repository, with all its files committed on a branch. */
  static void commitAll(Sandbox box, String branch) {
    box.runShell(
            """
            git init -q && git checkout -q -b "$1" && git config user.name Test &&
            git config user.email test@example.invalid && git add . && git commit -q -m Start""",
            branch)
        .succeeded();
  }

  /** Puts shell scripts in the folder {@code mocks} ahead of the system's programs. */
  static void useMocks(Sandbox box) {
    box.runShell("chmod +x mocks/*").succeeded();
    box.env("PATH", box.path("mocks") + File.pathSeparator + System.getenv("PATH"));
  }
}
