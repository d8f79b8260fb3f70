package dev.jted.app;

import dev.jted.app.shell.ShellTransform;
import dev.jted.text.Position;
import dev.jted.workspace.settings.Option;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the arguments. There are few enough that a parser library would only delay the start. */
final class CommandLine {
  static final String USAGE =
      """
      Usage:
        jted [FILE[:LINE[:COL]] | +LINE | DIR | -]...
            Edit. The first file is shown; - is standard input.
        jted --stdout [FILE]
            Edit on the terminal, and print the buffer on quit.
        jted -e SOURCE | -f SCRIPT | -t NAME  [-i | --diff] [PATH...]
            Transform each line of files, folders or standard input with JavaScript:
            an expression, a script file, or a saved transform such as trim or dedupe.
            -i rewrites the files; --diff prints a patch.
        jted --undo
            Restore the files that the last -i run from this folder rewrote.
        jted --run SCRIPT [FILE...]
            Run a console script with no screen.
        jted --search QUERY [--limit N] [DIR]
            Print the best fuzzy matches (50 unless told) as path:line:col:text.
        jted --prepare
            Make the start-up cache now, not in the background.
        jted --help | --version

      Put -- before a file name that starts with - or +.
      In the editor, F1 is help, Ctrl+E lists the commands and Ctrl+Q quits.
      Exit status: 0 done, 1 failed or nothing found, 2 wrong call.
      """;

  private static final int DEFAULT_LIMIT = 50;
  private static final List<String> MODES =
      List.of("--stdout", "-e", "-f", "-t", "--undo", "--run", "--search", "--train");
  private static final List<String> WITH_VALUE =
      List.of("-e", "-f", "-t", "--run", "--search", "--limit", "--train");
  private static final List<String> SWITCHES =
      List.of("--stdout", "-i", "--diff", "--undo", "--help", "-h", "--version");

  private final Map<String, String> options = new LinkedHashMap<>();
  private final List<String> operands = new ArrayList<>();

  /** How many operands came before {@code --}; those after it are never {@code +LINE}. */
  private int beforeDashes = Integer.MAX_VALUE;

  private CommandLine() {}

  /** Throws {@link IllegalArgumentException} with what is wrong with the call. */
  static Invocation parse(List<String> arguments) {
    var line = new CommandLine();
    line.read(arguments.iterator());
    return line.interpret();
  }

  private void read(Iterator<String> arguments) {
    while (arguments.hasNext()) {
      String argument = arguments.next();
      if (argument.equals("--")) {
        beforeDashes = operands.size();
        arguments.forEachRemaining(operands::add);
      } else if (!argument.startsWith("-") || argument.equals("-")) {
        operands.add(argument);
      } else {
        require(
            SWITCHES.contains(argument) || WITH_VALUE.contains(argument),
            "unknown option " + argument);
        require(!WITH_VALUE.contains(argument) || arguments.hasNext(), argument + " needs a value");
        require(
            options.put(argument, WITH_VALUE.contains(argument) ? arguments.next() : "") == null,
            argument + " is given twice");
      }
    }
  }

  private Invocation interpret() {
    if (has("--help") || has("-h") || has("--version")) {
      return has("--version") ? new Invocation.Version() : new Invocation.Help();
    }
    var modes = new ArrayList<>(options.keySet());
    modes.retainAll(MODES);
    require(modes.size() <= 1, String.join(" and ", modes) + " cannot be used together");
    String mode = modes.isEmpty() ? "" : modes.getFirst();
    String value = options.getOrDefault(mode, "");
    boolean reshapes = List.of("-e", "-f", "-t").contains(mode);
    require(reshapes || !(has("-i") || has("--diff")), "-i and --diff need -e, -f or -t");
    require(mode.equals("--search") || !has("--limit"), "--limit needs --search");
    return switch (mode) {
      case "-e", "-f", "-t" -> reshape(mode, value);
      case "--undo" -> undo();
      case "--run" -> new Invocation.Run(value, operands);
      case "--search" -> search(value);
      case "--train" -> new Invocation.Train(value.equals("scripts"));
      default -> edit();
    };
  }

  private Invocation reshape(String flag, String script) {
    require(!(has("-i") && has("--diff")), "-i and --diff cannot be used together");
    require(
        !has("-i") || !(operands.isEmpty() || operands.contains("-")),
        "-i needs files or folders to rewrite");
    var mode =
        has("-i")
            ? ShellTransform.Mode.IN_PLACE
            : has("--diff") ? ShellTransform.Mode.DIFF : ShellTransform.Mode.PRINT;
    return new Invocation.Reshape(flag, script, mode, operands);
  }

  private Invocation undo() {
    require(
        operands.isEmpty(), "--undo takes no file: it restores all that the last -i run rewrote");
    return new Invocation.UndoRewrite();
  }

  private Invocation search(String query) {
    require(!query.isBlank(), "--search needs a query");
    require(
        operands.size() <= 1, "--search takes one folder; put a query of several words in quotes");
    String written = options.getOrDefault("--limit", String.valueOf(DEFAULT_LIMIT));
    int limit = Option.wholeNumber(written).orElse(0);
    require(limit > 0, "--limit needs a number above 0, not " + written);
    return new Invocation.Search(query, limit, operands.stream().findFirst());
  }

  /** A {@code +LINE} goes with the file after it, or with the last if none follows. */
  private Invocation edit() {
    var targets = new ArrayList<Invocation.Target>();
    Optional<Position> pending = Optional.empty();
    for (int i = 0; i < operands.size(); i++) {
      String operand = operands.get(i);
      require(!operand.isEmpty(), "a file name is empty");
      Optional<Position> place =
          i < beforeDashes && operand.startsWith("+")
              ? Position.parse(operand.substring(1))
              : Optional.empty();
      if (place.isEmpty()) {
        targets.add(new Invocation.Target(operand, pending));
      }
      pending = place;
    }
    if (pending.isPresent() && !targets.isEmpty()) {
      targets.add(new Invocation.Target(targets.removeLast().name(), pending));
    }
    require(!has("--stdout") || targets.size() <= 1, "--stdout takes one file");
    return new Invocation.EditFiles(targets, has("--stdout"));
  }

  private boolean has(String option) {
    return options.containsKey(option);
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
