package dev.jted.highlight;

import static org.fife.ui.rsyntaxtextarea.TokenTypes.*;

import javax.swing.text.Segment;
import org.fife.ui.rsyntaxtextarea.Token;
import org.fife.ui.rsyntaxtextarea.TokenMaker;

/** One of RSyntaxTextArea's lexers. */
final class TokenMakerLexer implements Lexer {
  private record Within(int type) implements State {}

  private final TokenMaker maker;

  TokenMakerLexer(String name) {
    try {
      maker =
          Class.forName("org.fife.ui.rsyntaxtextarea.modes." + name + "TokenMaker")
              .asSubclass(TokenMaker.class)
              .getConstructor()
              .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("No lexer for " + name, e);
    }
  }

  @Override
  public State lex(String line, State before, Spans spans) {
    int type = before instanceof Within within ? within.type() : NULL;
    var text = new Segment(line.toCharArray(), 0, line.length());
    for (Token token = maker.getTokenList(text, type, 0);
        token != null;
        token = token.getNextToken()) {
      type = token.getType();
      if (token.isPaintable()) {
        spans.add(token.getOffset(), Math.min(token.getEndOffset(), line.length()), kind(type));
      }
    }
    return type == NULL ? State.START : new Within(type);
  }

  private static Kind kind(int type) {
    return switch (type) {
      case COMMENT_EOL,
          COMMENT_MULTILINE,
          COMMENT_DOCUMENTATION,
          COMMENT_KEYWORD,
          COMMENT_MARKUP,
          MARKUP_COMMENT ->
          Kind.COMMENT;
      case RESERVED_WORD, RESERVED_WORD_2 -> Kind.KEYWORD;
      case LITERAL_NUMBER_DECIMAL_INT, LITERAL_NUMBER_FLOAT, LITERAL_NUMBER_HEXADECIMAL ->
          Kind.NUMBER;
      case LITERAL_STRING_DOUBLE_QUOTE, LITERAL_CHAR, LITERAL_BACKQUOTE -> Kind.STRING;
      case DATA_TYPE -> Kind.TYPE;
      default -> Kind.PLAIN;
    };
  }
}
