package dev.jted.workspace.settings;

import dev.jted.edit.Conventions;
import dev.jted.edit.Tidying;
import dev.jted.highlight.Comment;
import dev.jted.highlight.Language;
import dev.jted.text.ChangeSet;
import dev.jted.text.Text;
import java.util.Optional;

/**
 * Everything with a say in how one buffer is written. EditorConfig comes first, then the settings,
 * then the indentation that the file already has.
 */
public record Preferences(Settings settings, EditorConfig config, Optional<String> usedIndent) {
  public static final Preferences NONE =
      new Preferences(Settings.DEFAULT, EditorConfig.NONE, Optional.empty());

  public Conventions conventions(String newline, Language language) {
    String configured = config.get("indent_style");
    String style =
        configured.equals("tab") || configured.equals("space")
            ? configured
            : settings.get(Option.INDENT_STYLE);
    int tabWidth = config.width("tab_width").orElse(settings.get(Option.TAB_WIDTH));
    String indent =
        switch (style) {
          case "tab" -> "\t";
          case "space" ->
              " ".repeat(config.width("indent_size").orElse(settings.get(Option.INDENT_WIDTH)));
          default -> usedIndent.orElse("\t");
        };
    Comment comment = language.comment().orElse(new Comment("", ""));
    return new Conventions(
        tabWidth,
        indent,
        !style.equals("auto"),
        newline,
        comment.open(),
        comment.close(),
        settings.get(Option.AUTO_CLOSE));
  }

  /** The changes that EditorConfig asks for before {@code text} is saved over {@code saved}. */
  public ChangeSet tidy(Text saved, Text text, String newline) {
    boolean trims = config.asksFor("trim_trailing_whitespace");
    boolean ends = config.asksFor("insert_final_newline");
    return trims || ends ? Tidying.of(saved, text, trims, ends ? newline : "") : ChangeSet.NONE;
  }
}
