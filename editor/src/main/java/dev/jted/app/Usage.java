package dev.jted.app;

import java.util.List;

/** What {@code --help} prints. The man page has the same forms and flags. */
final class Usage {
  /** One way to call jted, and what that does. */
  record Form(String arguments, String purpose) {}

  static final List<Form> FORMS =
      List.of(
          new Form(
              "[FILE[:LINE[:COL]] | +LINE | DIR | -]...",
              "Edit. The first file is shown; - is standard input."),
          new Form(
              "(-e SOURCE | -f SCRIPT | -t NAME)... [OPTION]... [PATH]...",
              "Transform files, folders or standard input with each script in turn."),
          new Form("--run SCRIPT [FILE]...", "Drive the editor from a script."),
          new Form("--search QUERY [OPTION]... [DIR]", "Search the lines of a project."));

  private static final int WIDTH = 80;
  private static final int HELP_COLUMN = 22;

  private Usage() {}

  static String text() {
    var text = new StringBuilder("Usage:\n");
    for (Form form : FORMS) {
      text.append("  jted %s\n      %s\n".formatted(form.arguments(), form.purpose()));
    }
    text.append("\nOptions:\n");
    Flag.documented().forEach(flag -> text.append(row(flag)));
    return text
        + """

        Put -- before a file name that starts with - or +.
        In the editor, F1 is help, Ctrl+E lists the commands and Ctrl+Q quits.
        Exit status: 0 done, 1 failed or nothing found, 2 wrong call.
        """;
  }

  private static String row(Flag flag) {
    var row = new StringBuilder();
    var line = new StringBuilder("  " + flag + " " + flag.value().name() + " ");
    for (String word : flag.help().split(" ", -1)) {
      if (line.length() + 1 + word.length() > WIDTH) {
        row.append(line).append('\n');
        line.setLength(0);
      }
      line.repeat(' ', Math.max(1, HELP_COLUMN - line.length())).append(word);
    }
    return row.append(line).append('\n').toString();
  }
}
