package dev.jted.highlight;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A language that can be highlighted. There is one instance of each, in {@link Languages}. */
public final class Language {
  /** The lexer of plain text. */
  static final Lexer NO_LEXER = (line, before, spans) -> before;

  private static final int LONGEST_LINE = 16 * 1024;

  private final String id;
  private final String name;
  private final @Nullable Comment comment;
  private final String lexerName;
  private @Nullable Lexer shared;

  Language(String id, String name, @Nullable Comment comment, String lexerName) {
    this.id = id;
    this.name = name;
    this.comment = comment;
    this.lexerName = lexerName;
  }

  /** The name in settings and scripts, such as {@code cpp}. */
  public String id() {
    return id;
  }

  /** The name for people, such as {@code C++}. */
  public String name() {
    return name;
  }

  public Optional<Comment> comment() {
    return Optional.ofNullable(comment);
  }

  Lexer newLexer() {
    return switch (lexerName) {
      case "-" -> NO_LEXER;
      case "js" -> new ScriptLexer(/* typed= */ false, /* jsx= */ true);
      case "ts" -> new ScriptLexer(/* typed= */ true, /* jsx= */ false);
      case "tsx" -> new ScriptLexer(/* typed= */ true, /* jsx= */ true);
      case "css" -> new StyleLexer(/* lineComments= */ false);
      case "scss" -> new StyleLexer(/* lineComments= */ true);
      case "shell" -> new ShellLexer();
      case "markdown" -> new MarkdownLexer();
      case "diff" -> new DiffLexer();
      case "CPlusPlus" -> new RawStringLexer(new TokenMakerLexer(lexerName));
      default -> new TokenMakerLexer(lexerName);
    };
  }

  synchronized List<Span> spansAlone(String text) {
    if (text.length() > LONGEST_LINE) {
      return spansAlone(text.substring(0, LONGEST_LINE));
    }
    if (shared == null) {
      shared = newLexer();
    }
    var spans = new Spans();
    shared.lex(text, State.START, spans);
    return spans.toList();
  }

  @Override
  public String toString() {
    return id;
  }
}
