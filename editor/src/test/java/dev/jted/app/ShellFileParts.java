package dev.jted.app;

import static java.util.stream.Collectors.joining;

import dev.jted.scripting.Library;
import java.util.List;
import java.util.function.Function;

/** The parts of the man page and of the completions that follow from the program's tables. */
record ShellFileParts(List<Library.Entry> transforms) {
  String manPage() {
    return ".SH SYNOPSIS\n"
        + each(
            Usage.FORMS,
            form -> ".TP\n\\fBjted\\fR " + roff(form.arguments()) + "\n" + roff(form.purpose()))
        + ".SH OPTIONS\n"
        + each(Flag.documented(), ShellFileParts::manPageOption)
        + ".SH SHIPPED TRANSFORMS\n"
        + each(transforms, it -> ".TP\n.B " + roff(it.name()) + "\n" + roff(it.description()));
  }

  private static String manPageOption(Flag flag) {
    String value = flag.takesValue() ? " \\fI" + roff(flag.value().name()) + "\\fR" : "";
    return ".TP\n\\fB" + roff(flag.toString()) + "\\fR" + value + "\n" + roff(flag.help()) + ".";
  }

  String bash() {
    return "_jted_flags=(\n"
        + each(Flag.documented(), flag -> "  " + flag)
        + ")\n_jted_shipped=(\n"
        + each(transforms, it -> "  " + it.name())
        + ")\n_jted_value_of() {\n  case $1 in\n"
        + each(
            Flag.documented().stream().filter(Flag::takesValue).toList(),
            flag -> "    " + flag + ") " + bashOffer(flag.value()) + " ;;")
        + "    *) return 1 ;;\n  esac\n}\n";
  }

  private static String bashOffer(Flag.Value value) {
    return switch (value.offer()) {
      case WORDS -> ("_jted_offer " + String.join(" ", value.words())).strip();
      case FILES -> ":";
      case TRANSFORMS -> "_jted_transforms";
    };
  }

  String zsh() {
    return "local -a jted_shipped=(\n"
        + each(transforms, it -> "  " + zshWord(it.name() + ":" + it.description()))
        + ")\nlocal -a jted_flags=(\n"
        + each(Flag.documented(), flag -> "  " + zshWord(zshSpecification(flag)))
        + ")\n";
  }

  private static String zshSpecification(Flag flag) {
    String company =
        switch (flag.use()) {
          case MODE ->
              Flag.documented().stream()
                  .filter(other -> other.use() == Flag.Use.MODE)
                  .map(Flag::toString)
                  .collect(joining(" ", "(", ")"));
          case OPTION -> "";
          case REPEATED -> "*";
          case LAUNCHER -> "(- *)";
        };
    Flag.Value value = flag.value();
    String offer =
        switch (value.offer()) {
          case WORDS -> value.words().isEmpty() ? " " : "(" + String.join(" ", value.words()) + ")";
          case FILES -> "_files";
          case TRANSFORMS -> "_jted_transforms";
        };
    return company
        + flag
        + "["
        + flag.help().replaceAll("[]\\[:\\\\]", "\\\\$0")
        + "]"
        + (flag.takesValue() ? ":" + value.name() + ":" + offer : "");
  }

  String fish() {
    return "function __jted_shipped\n"
        + each(
            transforms,
            it -> "  printf '%s\\t%s\\n' " + it.name() + " " + fishWord(it.description()))
        + "end\n"
        + each(Flag.documented(), ShellFileParts::fishCompletion);
  }

  private static String fishCompletion(Flag flag) {
    Flag.Value value = flag.value();
    String offer =
        switch (value.offer()) {
          case WORDS ->
              value.words().isEmpty() ? " -x" : " -xa " + fishWord(String.join(" ", value.words()));
          case FILES -> " -rF";
          case TRANSFORMS -> " -xa '(__jted_transforms)'";
        };
    String name = flag.toString();
    return "complete -c jted "
        + (name.startsWith("--") ? "-l " + name.substring(2) : "-o " + name.substring(1))
        + (flag.takesValue() ? offer : "")
        + " -d "
        + fishWord(flag.help());
  }

  private static <T> String each(List<T> items, Function<T, String> line) {
    return items.stream().map(item -> line.apply(item) + "\n").collect(joining());
  }

  private static String roff(String text) {
    return text.replace("\\", "\\e").replace("-", "\\-").replaceAll("^[.']", "\\\\&$0");
  }

  private static String zshWord(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }

  private static String fishWord(String text) {
    return "'" + text.replaceAll("['\\\\]", "\\\\$0") + "'";
  }
}
