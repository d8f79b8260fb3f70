package dev.jted.highlight;

import dev.jted.highlight.textmate.Deadline;

/** Makes the lexer that an entry of {@code languages.ini} names. */
final class Lexers {
  /** The lexer of plain text. */
  private static final class Plain implements Lexer {
    @Override
    public State lex(String line, State before, Spans spans) {
      return before;
    }

    @Override
    public boolean isStateless() {
      return true;
    }
  }

  private Lexers() {}

  static Lexer of(Section facts, Deadline deadline) {
    String name = facts.own("lexer");
    if (name == null) {
      return facts.own("grammar") == null
          ? new Plain()
          : new GrammarLexer(facts.words("grammar"), deadline);
    }
    return switch (name) {
      case "js" -> new ScriptLexer(/* typed= */ false, /* jsx= */ true);
      case "ts" -> new ScriptLexer(/* typed= */ true, /* jsx= */ false);
      case "tsx" -> new ScriptLexer(/* typed= */ true, /* jsx= */ true);
      case "css" -> new StyleLexer(/* lineComments= */ false);
      case "scss" -> new StyleLexer(/* lineComments= */ true);
      case "commit" -> new CommitLexer();
      case "log" -> new LogLexer();
      case "markdown" -> new MarkdownLexer(deadline);
      case "python" -> new PythonLexer();
      case "json" -> new JsonLexer();
      case "php" -> new PhpLexer();
      case "diff" -> new DiffLexer();
      case "CPlusPlus" -> new RawStringLexer(new TokenMakerLexer(name));
      default -> new TokenMakerLexer(name);
    };
  }
}
