package dev.jted.app;

import java.util.List;
import java.util.Optional;

/**
 * Every flag of the command line. The parser, the help, the man page and the shells' completions
 * all come from these rows. After changing one, rewrite the last two with {@code bin/test
 * -Dtest=ManualTest -Dmanual.update}.
 */
enum Flag {
  STDOUT("--stdout", Use.MODE, Value.NONE, "Edit on the terminal, and print the buffer on quit"),
  EXPRESSION(
      "-e",
      Use.REPEATED,
      Value.text("SOURCE"),
      "Transform with JavaScript over line, fields, lines, text, row, rows or json"),
  SCRIPT_FILE("-f", Use.REPEATED, Value.SCRIPT, "Transform with a script file"),
  NAMED("-t", Use.REPEATED, Value.TRANSFORM, "Transform with a saved one, such as trim or dedupe"),
  BEGIN("--begin", Use.OPTION, Value.text("CODE"), "Run this first; the script sees its variables"),
  END("--end", Use.OPTION, Value.text("CODE"), "Run this last, and print only its value"),
  ARGUMENT(
      "--arg",
      Use.REPEATED,
      Value.text("NAME=VALUE"),
      "Set args.NAME; NAME=@FILE gives it the text of a file"),
  TOGETHER(
      "--together", Use.OPTION, Value.NONE, "Transform all files as one text, with one header"),
  SEPARATOR(
      "-F", Use.OPTION, Value.text("SEPARATOR"), "Split fields or the cells of a table there"),
  HEADER_ROW("--header-row", Use.OPTION, Value.text("N"), "Take line N as the header of a table"),
  NO_HEADER("--no-header", Use.OPTION, Value.NONE, "Read a table that has no header"),
  TO(
      "--to",
      Use.OPTION,
      Value.text("FORMAT", "csv", "tsv"),
      "Write the results as a table: csv or tsv"),
  FORMULAS(
      "--allow-formulas",
      Use.OPTION,
      Value.NONE,
      "Let --to write cells that a spreadsheet would run"),
  GLOB("--glob", Use.REPEATED, Value.text("GLOB"), "Transform only the files that match"),
  ENCODING(
      "--encoding",
      Use.OPTION,
      Value.text("FROM", "utf-8", "utf-16le", "utf-16be", "latin1", "windows-1252"),
      "Read and write this encoding; FROM:TO converts"),
  LINE_ENDS(
      "--line-ends",
      Use.OPTION,
      Value.text("KIND", "lf", "crlf", "cr"),
      "End every line with lf, crlf or cr"),
  IN_PLACE("-i", Use.OPTION, Value.NONE, "Rewrite the transformed files"),
  DIFF("--diff", Use.OPTION, Value.NONE, "Print what the transform would change, as a patch"),
  UNDO("--undo", Use.MODE, Value.NONE, "Restore what the last -i run from this folder rewrote"),
  RUN("--run", Use.MODE, Value.SCRIPT, "Run a console script with no screen"),
  SEARCH(
      "--search",
      Use.MODE,
      Value.text("QUERY"),
      "Print the best fuzzy matches as path:line:col:text"),
  LIMIT("--limit", Use.OPTION, Value.text("N"), "Print at most N matches (50 unless told)"),
  PREPARE(
      "--prepare", Use.LAUNCHER, Value.NONE, "Make the start-up cache now, not in the background"),
  DOCTOR("--doctor", Use.MODE, Value.NONE, "Print what a bug report needs, and what to mend"),
  STANDBY(
      "--standby",
      Use.LAUNCHER,
      Value.text("ACTION", "start", "stop", "status"),
      "start, stop or status of the process that waits, warmed up"),
  HELP("--help", Use.OPTION, Value.NONE, "Print a summary of the command line"),
  SHORT_HELP("-h", Use.OPTION, Value.NONE, ""),
  VERSION("--version", Use.OPTION, Value.NONE, "Print the version"),
  TRAIN("--train", Use.MODE, Value.text("WHAT"), "");

  /** How a flag goes with the others. */
  enum Use {
    /** Says what the call does, so there is at most one. */
    MODE,
    /** May be given once. */
    OPTION,
    /** May be given many times. */
    REPEATED,
    /** Stands alone, and is carried out by the launcher. */
    LAUNCHER
  }

  /** What a shell offers for a flag's value. */
  enum Offer {
    WORDS,
    FILES,
    TRANSFORMS
  }

  /** The argument after a flag. The words are only offered: the flag's reader checks the value. */
  record Value(String name, Offer offer, List<String> words) {
    static final Value NONE = text("");
    static final Value SCRIPT = new Value("SCRIPT", Offer.FILES, List.of());
    static final Value TRANSFORM = new Value("NAME", Offer.TRANSFORMS, List.of());

    static Value text(String name, String... offered) {
      return new Value(name, Offer.WORDS, List.of(offered));
    }
  }

  private final String spelling;
  private final Use use;

  @SuppressWarnings("ImmutableEnumChecker") // Its list is unmodifiable.
  private final Value value;

  private final String help;

  /** A flag with no help is left out of all that the user reads. */
  Flag(String spelling, Use use, Value value, String help) {
    this.spelling = spelling;
    this.use = use;
    this.value = value;
    this.help = help;
  }

  static Optional<Flag> spelled(String argument) {
    for (Flag flag : values()) {
      if (flag.spelling.equals(argument)) {
        return Optional.of(flag);
      }
    }
    return Optional.empty();
  }

  static List<Flag> documented() {
    return List.of(values()).stream().filter(flag -> !flag.help.isEmpty()).toList();
  }

  /** Whether it is among the rows that say how scripts run, and on what. */
  boolean adjustsATransform() {
    return compareTo(BEGIN) >= 0 && compareTo(LINE_ENDS) <= 0;
  }

  Use use() {
    return use;
  }

  Value value() {
    return value;
  }

  boolean takesValue() {
    return !value.name().isEmpty();
  }

  String help() {
    return help;
  }

  /** The flag as it is typed. */
  @Override
  public String toString() {
    return spelling;
  }
}
