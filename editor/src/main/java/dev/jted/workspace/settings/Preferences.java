package dev.jted.workspace.settings;

import dev.jted.edit.Conventions;
import dev.jted.edit.Indentation;
import dev.jted.edit.Tidying;
import dev.jted.highlight.Language;
import dev.jted.highlight.Rule;
import dev.jted.text.ChangeSet;
import dev.jted.text.Text;
import java.util.Optional;

/**
 * The sources of one buffer's indentation and tidying rules. The user's choice for this buffer
 * comes first, then EditorConfig, the settings, the file's existing indentation, and the
 * language's.
 */
public record Preferences(
    Settings settings,
    EditorConfig config,
    Optional<String> usedIndent,
    Optional<String> chosenIndent) {
  public static final Preferences NONE =
      new Preferences(Settings.DEFAULT, EditorConfig.NONE, Optional.empty(), Optional.empty());

  private static final String TAB = "\t";

  /** These preferences with the indentation that is detected in a text. */
  public Preferences following(Text text) {
    return new Preferences(settings, config, Indentation.detect(text), chosenIndent);
  }

  public Preferences choosing(String level) {
    return new Preferences(settings, config, usedIndent, Optional.of(level));
  }

  public Conventions conventions(String newline, Language language) {
    Settings own = settings.of(language);
    return new Conventions(
        config.width("tab_width").orElse(own.get(Option.TAB_WIDTH)),
        chosenIndent.orElse(indent(language)),
        newline,
        own.get(Option.AUTO_CLOSE));
  }

  /** The changes that are asked for before {@code text} is saved over {@code saved}. */
  public ChangeSet tidy(Text saved, Text text, String newline, Language language) {
    Settings own = settings.of(language);
    boolean trims = config.flag("trim_trailing_whitespace").orElse(own.get(Option.TRIM_ON_SAVE));
    Optional<Boolean> configured = config.flag("insert_final_newline");
    boolean ends = configured.orElse(own.get(Option.FINAL_NEWLINE));
    return trims || ends
        ? Tidying.of(saved, text, trims, ends ? newline : "", ends && own.get(Option.FINAL_NEWLINE))
        : ChangeSet.NONE;
  }

  /** One level of indentation. Style and width each come from the first source that sets them. */
  private String indent(Language language) {
    Settings own = settings.of(language);
    Optional<String> usual = language.indent();
    boolean isStrict = !language.rule(Rule.STRICT_INDENT).isEmpty();
    Optional<String> used =
        usedIndent.filter(level -> !isStrict || level.equals(TAB) == usual.orElse("").equals(TAB));
    // A width alone asks for spaces only if it is set for this language.
    boolean wantsSpaces =
        own.get(Option.INDENT_STYLE).equals("space")
            || settings.isSetFor(language, Option.INDENT_WIDTH);
    boolean usesTabs =
        switch (config.get("indent_style")) {
          case "tab" -> true;
          case "space" -> false;
          default ->
              own.get(Option.INDENT_STYLE).equals("tab")
                  || (!wantsSpaces && used.or(() -> usual).orElse(TAB).equals(TAB));
        };
    if (usesTabs) {
      return TAB;
    }
    Optional<Integer> set = own.explicit(Option.INDENT_WIDTH);
    return " "
        .repeat(
            config
                .width("indent_size")
                .or(() -> set.filter(_ -> wantsSpaces))
                .or(() -> spaces(used))
                .or(() -> set)
                .or(() -> spaces(usual))
                .orElse(Option.INDENT_WIDTH.fallback()));
  }

  private static Optional<Integer> spaces(Optional<String> level) {
    return level.filter(blanks -> !blanks.equals(TAB)).map(String::length);
  }
}
