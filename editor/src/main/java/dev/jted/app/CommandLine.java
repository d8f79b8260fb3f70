package dev.jted.app;

import dev.jted.app.shell.Recoding;
import dev.jted.app.shell.ShellTransform;
import dev.jted.project.Glob;
import dev.jted.text.Position;
import dev.jted.text.TypedWords;
import dev.jted.workspace.settings.Option;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the arguments by the table in {@link Flag}. A parser library would delay the start. */
final class CommandLine {
  private static final int DEFAULT_LIMIT = 50;

  /** The flags in the order given, each with its values; "" stands for none. */
  private final Map<Flag, List<String>> flags = new LinkedHashMap<>();

  private final List<String> operands = new ArrayList<>();
  private final List<Invocation.ScriptArgument> steps = new ArrayList<>();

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
      } else if (argument.startsWith("-F") && argument.length() > 2) {
        // As awk's users write it.
        readValue(Flag.SEPARATOR, List.of(argument.substring(2)).iterator());
      } else {
        Optional<Flag> flag = Flag.spelled(argument);
        require(flag.isPresent(), "unknown option " + argument);
        readValue(flag.orElseThrow(), arguments);
      }
    }
  }

  private void readValue(Flag flag, Iterator<String> arguments) {
    require(!flag.takesValue() || arguments.hasNext(), flag + " needs a value");
    require(!has(flag) || flag.use() == Flag.Use.REPEATED, flag + " is given twice");
    flags.putIfAbsent(flag, new ArrayList<>());
    values(flag).add(flag.takesValue() ? arguments.next() : "");
    if (flag == Flag.EXPRESSION || flag == Flag.SCRIPT_FILE || flag == Flag.NAMED) {
      steps.add(new Invocation.ScriptArgument(flag, values(flag).getLast()));
    }
  }

  private Invocation interpret() {
    if (has(Flag.HELP) || has(Flag.SHORT_HELP) || has(Flag.VERSION)) {
      return has(Flag.VERSION) ? new Invocation.Version() : new Invocation.Help();
    }
    Flag mode = null;
    for (Flag flag : flags.keySet()) {
      require(flag != Flag.STANDBY, "--standby takes start, stop or status, and nothing else");
      require(flag.use() != Flag.Use.LAUNCHER, flag + " takes no other arguments");
      if (flag.use() == Flag.Use.MODE || (!steps.isEmpty() && flag == steps.getFirst().flag())) {
        require(mode == null, mode + " and " + flag + " cannot be used together");
        mode = flag;
      }
    }
    boolean reshapes = !steps.isEmpty();
    for (Flag flag : flags.keySet()) {
      require(reshapes || !flag.adjustsATransform(), flag + " needs -e, -f or -t");
    }
    require(reshapes || !(has(Flag.IN_PLACE) || has(Flag.DIFF)), "-i and --diff need -e, -f or -t");
    require(has(Flag.SEARCH) || !has(Flag.LIMIT), "--limit needs --search");
    if (mode == null) {
      return edit();
    }
    String value = values(mode).getFirst();
    return switch (mode) {
      case EXPRESSION, SCRIPT_FILE, NAMED -> reshape();
      case UNDO -> undo();
      case RUN -> new Invocation.Run(value, operands);
      case SEARCH -> search(value);
      case DOCTOR -> diagnose();
      case TRAIN -> new Invocation.Train(value.equals("scripts"));
      default -> edit();
    };
  }

  private Invocation reshape() {
    require(!(has(Flag.IN_PLACE) && has(Flag.DIFF)), "-i and --diff cannot be used together");
    require(
        !has(Flag.IN_PLACE) || !(operands.isEmpty() || operands.contains("-")),
        "-i needs files or folders to rewrite");
    var mode =
        has(Flag.IN_PLACE)
            ? ShellTransform.Mode.IN_PLACE
            : has(Flag.DIFF)
                ? ShellTransform.Mode.DIFF
                : has(Flag.TOGETHER) ? ShellTransform.Mode.TOGETHER : ShellTransform.Mode.PRINT;
    for (Flag flag : List.of(Flag.TOGETHER, Flag.END)) {
      require(
          mode.prints() || !has(flag),
          flag + " prints its result, and cannot be used with -i or --diff");
    }
    require(!has(Flag.GLOB) || !operands.isEmpty(), "--glob needs a folder to look in, such as .");
    return new Invocation.Reshape(
        steps,
        scriptFlags(),
        mode,
        operands,
        Glob.of(values(Flag.GLOB).stream().flatMap(glob -> TypedWords.of(glob).stream()).toList()),
        Recoding.parse(value(Flag.ENCODING).orElse(null), value(Flag.LINE_ENDS).orElse(null)));
  }

  private ScriptFlags scriptFlags() {
    require(
        !(has(Flag.HEADER_ROW) && has(Flag.NO_HEADER)),
        "--header-row and --no-header cannot be used together");
    require(has(Flag.TO) || !has(Flag.FORMULAS), "--allow-formulas needs --to");
    for (String arg : values(Flag.ARGUMENT)) {
      require(arg.indexOf('=') > 0, "--arg needs NAME=VALUE or NAME=@FILE, not " + arg);
    }
    for (String format : values(Flag.TO)) {
      require(format.equals("csv") || format.equals("tsv"), "--to needs csv or tsv, not " + format);
    }
    return new ScriptFlags(
        value(Flag.SEPARATOR),
        has(Flag.NO_HEADER)
            ? Optional.of(0)
            : value(Flag.HEADER_ROW).map(written -> positive(Flag.HEADER_ROW, written)),
        value(Flag.BEGIN),
        value(Flag.END),
        values(Flag.ARGUMENT),
        value(Flag.TO).map(format -> format.equals("csv") ? "," : "\t"),
        has(Flag.FORMULAS));
  }

  private static int positive(Flag flag, String written) {
    int number = Option.wholeNumber(written).orElse(0);
    require(number > 0, flag + " needs a number above 0, not " + written);
    return number;
  }

  private Invocation diagnose() {
    require(operands.isEmpty(), "--doctor takes no file");
    return new Invocation.Diagnose();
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
    int limit = positive(Flag.LIMIT, value(Flag.LIMIT).orElse(String.valueOf(DEFAULT_LIMIT)));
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
    require(!has(Flag.STDOUT) || targets.size() <= 1, "--stdout takes one file");
    return new Invocation.EditFiles(targets, has(Flag.STDOUT));
  }

  private boolean has(Flag flag) {
    return flags.containsKey(flag);
  }

  private Optional<String> value(Flag flag) {
    return values(flag).stream().findFirst();
  }

  private List<String> values(Flag flag) {
    return flags.getOrDefault(flag, List.of());
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
