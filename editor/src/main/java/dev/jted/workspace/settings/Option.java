package dev.jted.workspace.settings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** One option of the settings file. Names and meanings are stable for users. */
public final class Option<T> {
  private static final List<Option<?>> ALL = new ArrayList<>();

  public static final Option<Integer> VERSION =
      number("version", 1, 1, 999, "The format of this file");
  public static final Option<Integer> TAB_WIDTH =
      number("tab-width", 4, 1, 16, "Columns between tab stops").perLanguage();
  public static final Option<String> INDENT_STYLE =
      choice(
              "indent-style",
              "auto or file: as the file has it, else as its language usually does; tab or space: always that",
              "auto",
              "file",
              "tab",
              "space")
          .perLanguage();
  public static final Option<Integer> INDENT_WIDTH =
      number(
              "indent-width",
              4,
              1,
              16,
              "Spaces in a level, when indent-style is space or the file has no indentation")
          .perLanguage();
  public static final Option<Boolean> AUTO_CLOSE =
      flag("auto-close", true, "Close brackets and quotes as they are typed").perLanguage();
  public static final Option<Boolean> TRIM_ON_SAVE =
      flag("trim-on-save", false, "On save, take the blanks off the ends of changed lines")
          .perLanguage();
  public static final Option<Boolean> FINAL_NEWLINE =
      flag("final-newline", false, "On save, end the file with a newline").perLanguage();
  public static final Option<Boolean> EDITORCONFIG =
      flag("editorconfig", true, "Let .editorconfig files overrule the options above");
  public static final Option<String> THEME =
      words("theme", "auto", "auto, mocha, latte, or NAME for themes/NAME.theme beside this file");
  public static final Option<Boolean> SOFT_WRAP =
      flag("soft-wrap", false, "Wrap long lines").perLanguage();
  public static final Option<Boolean> SHOW_WHITESPACE =
      flag("show-whitespace", false, "Show spaces and tabs").perLanguage();
  public static final Option<Boolean> LINE_NUMBERS =
      flag("line-numbers", true, "Show line numbers").perLanguage();
  public static final Option<Boolean> CURRENT_LINE =
      flag("current-line", true, "Shade the cursor's line").perLanguage();
  public static final Option<Boolean> INDENT_GUIDES =
      flag("indent-guides", true, "Draw a line down each level of indentation").perLanguage();
  public static final Option<Boolean> SCROLL_MARK =
      flag("scroll-mark", true, "Show at the right edge which part of a long file is in view")
          .perLanguage();
  public static final Option<Boolean> WORD_MARKS =
      flag("word-marks", true, "Mark the other uses of the word at the cursor").perLanguage();
  public static final Option<Integer> SCROLL_MARGIN =
      number("scroll-margin", 3, 0, 999, "Rows kept above and below the cursor").perLanguage();
  public static final Option<Boolean> GIT_MARKS =
      flag("git-marks", true, "Mark what differs from git, in the gutter and the browser");
  public static final Option<Boolean> KEY_HINTS =
      flag("key-hints", true, "Show the main keys on the last row");
  public static final Option<String> BROWSER_SIDE =
      choice("browser-side", "Where the file browser is: left or right", "left", "right");
  public static final Option<Boolean> MOUSE =
      flag("mouse", true, "Use the mouse; false leaves it to the terminal");
  public static final Option<Boolean> SYSTEM_CLIPBOARD =
      flag("system-clipboard", true, "Copy to and paste from the system's clipboard");
  public static final Option<Boolean> SHELL_COMMANDS =
      flag(
          "shell-commands",
          true,
          "Allow running shell commands and filters, and saving with sudo or doas");
  public static final Option<Boolean> KEEP_UNDO =
      flag("keep-undo", true, "Keep undo history across restarts, and what -i overwrites");
  public static final Option<Boolean> REMEMBER_PLACES =
      flag(
          "remember-places",
          true,
          "Reopen files where they were left, with their folds and any language set for them");
  public static final Option<Boolean> SESSIONS =
      flag("sessions", true, "Bring back a project's panes and tabs when no file is named");
  public static final Option<Boolean> STANDBY =
      flag("standby", false, "Keep a warmed-up process waiting for the next start (Linux)");

  public static final Option<String> LANGUAGE_SERVERS =
      choice(
          "language-servers",
          "When to start a language server: ask once for each project, always or never",
          "ask",
          "always",
          "never");
  public static final Option<String> SERVER =
      words(
              "server",
              "auto",
              "A language's server: auto for a known one on the PATH, a command, or none")
          .perLanguage();
  public static final Option<String> SERVER_OPTIONS =
      words("server-options", "{}", "That server's own options, as a JSON object").perLanguage();
  public static final Option<Boolean> AUTO_COMPLETE =
      flag("auto-complete", true, "Show a server's completions and signatures while typing")
          .perLanguage();
  public static final Option<String> FORMATTER =
      words(
              "formatter",
              "auto",
              "What formats a language: auto for its server, a shell command that filters the text, or none")
          .perLanguage();
  public static final Option<Boolean> FORMAT_ON_SAVE =
      flag("format-on-save", false, "On save, format the text").perLanguage();

  private final String name;
  private final T fallback;
  private final Class<T> type;
  private final Function<String, T> parser;
  private final String help;
  private boolean isPerLanguage;

  private Option(String name, T fallback, Class<T> type, Function<String, T> parser, String help) {
    this.name = name;
    this.fallback = fallback;
    this.type = type;
    this.parser = parser;
    this.help = help;
    ALL.add(this);
  }

  public static List<Option<?>> all() {
    return Collections.unmodifiableList(ALL);
  }

  public String name() {
    return name;
  }

  public T fallback() {
    return fallback;
  }

  public String help() {
    return help;
  }

  /** Whether it can also be set for one language. */
  public boolean isPerLanguage() {
    return isPerLanguage;
  }

  private Option<T> perLanguage() {
    isPerLanguage = true;
    return this;
  }

  T cast(Object value) {
    return type.cast(value);
  }

  /** Parses a value, or throws {@link IllegalArgumentException} with what was expected. */
  T parse(String value) {
    return parser.apply(value);
  }

  private static Option<Boolean> flag(String name, boolean fallback, String help) {
    return new Option<>(
        name,
        fallback,
        Boolean.class,
        value ->
            switch (value.toLowerCase(Locale.ROOT)) {
              case "true", "on", "yes" -> true;
              case "false", "off", "no" -> false;
              default -> throw new IllegalArgumentException("true or false");
            },
        help);
  }

  private static Option<String> words(String name, String fallback, String help) {
    return new Option<>(name, fallback, String.class, value -> value, help);
  }

  private static Option<Integer> number(
      String name, int fallback, int least, int most, String help) {
    return new Option<>(
        name,
        fallback,
        Integer.class,
        value ->
            wholeNumber(value)
                .filter(n -> n >= least && n <= most)
                .orElseThrow(
                    () -> new IllegalArgumentException("a number from " + least + " to " + most)),
        help);
  }

  /** The first choice is the default. */
  private static Option<String> choice(String name, String help, String... choices) {
    return new Option<>(
        name,
        choices[0],
        String.class,
        value -> {
          if (!List.of(choices).contains(value)) {
            throw new IllegalArgumentException("one of " + String.join(", ", choices));
          }
          return value;
        },
        help);
  }

  public static Optional<Integer> wholeNumber(String value) {
    try {
      return Optional.of(Integer.parseInt(value));
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }
}
