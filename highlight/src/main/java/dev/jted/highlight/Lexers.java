package dev.jted.highlight;

/** Makes the lexer that an entry of {@code languages.ini} names. */
final class Lexers {
  /** The lexer of plain text. */
  static final Lexer NONE = (line, before, spans) -> before;

  private Lexers() {}

  static Lexer of(Section facts) {
    String name = facts.own("lexer");
    if (name == null) {
      return NONE;
    }
    return switch (name) {
      case "js" -> new ScriptLexer(/* typed= */ false, /* jsx= */ true);
      case "ts" -> new ScriptLexer(/* typed= */ true, /* jsx= */ false);
      case "tsx" -> new ScriptLexer(/* typed= */ true, /* jsx= */ true);
      case "css" -> new StyleLexer(/* lineComments= */ false);
      case "scss" -> new StyleLexer(/* lineComments= */ true);
      case "shell" -> new ShellLexer();
      case "markdown" -> new MarkdownLexer();
      case "diff" -> new DiffLexer();
      case "CPlusPlus" -> new RawStringLexer(new TokenMakerLexer(name));
      default -> new TokenMakerLexer(name);
    };
  }
}
