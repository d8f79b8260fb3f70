package dev.jted.highlight;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A language that can be highlighted. There is one instance of each, in {@link Languages}. */
public final class Language {
  /** The lexer of plain text. */
  static final Lexer NO_LEXER = (line, before, spans) -> before;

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
      default -> new TokenMakerLexer(lexerName);
    };
  }

  synchronized List<Span> spansAlone(String text) {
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
