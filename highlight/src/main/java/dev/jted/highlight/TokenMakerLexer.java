package dev.jted.highlight;

import javax.swing.text.Segment;
import org.fife.ui.rsyntaxtextarea.Token;
import org.fife.ui.rsyntaxtextarea.TokenMaker;
import org.fife.ui.rsyntaxtextarea.TokenTypes;

/**
 * One of RSyntaxTextArea's lexers. They use a few of Swing's plain classes and nothing native. The
 * type of a line's last token is the state for the next line.
 */
final class TokenMakerLexer implements Lexer {
  private record Within(int type) implements State {}

  private final String name;
  private final Dialect dialect;
  private TokenMaker maker;

  TokenMakerLexer(String name) {
    this.name = name;
    this.dialect = Dialect.of(name);
    this.maker = load(name);
  }

  @Override
  public State lex(String line, State before, Spans spans) {
    int type = before instanceof Within within ? within.type() : TokenTypes.NULL;
    if (name.equals("Handlebars")) {
      maker = load(name); // It counts braces in a field, which would outlive the line.
    }
    try {
      var text = new Segment(dialect.readable(line), 0, line.length());
      for (Token token = maker.getTokenList(text, type, 0);
          token != null;
          token = token.getNextToken()) {
        type = token.getType();
        int end = Math.min(token.getEndOffset(), line.length());
        if (spans.wanted() && token.isPaintable() && token.getOffset() < end) {
          add(token, line, end, spans);
        }
      }
    } catch (RuntimeException e) {
      maker = load(name); // Odd input costs one line its colours, and no more.
      return State.START;
    }
    return type == TokenTypes.NULL ? State.START : new Within(type);
  }

  private void add(Token token, String line, int end, Spans spans) {
    Kind kind = dialect.kind(token, line, end);
    int start = token.getOffset();
    if (token.getType() == TokenTypes.MARKUP_PROCESSING_INSTRUCTION
        || (token.getType() == TokenTypes.MARKUP_DTD && line.contains("<!ENTITY"))) {
      addQuoted(line, start, end, kind, spans);
    }
    boolean interpolated = kind == Kind.VARIABLE && spans.endsWithStringAt(start);
    spans.add(start, end, kind, interpolated ? Kind.STRING : kind);
    if (dialect == Dialect.MARKUP) {
      switch (token.getLanguageIndex()) {
        case Dialect.SCRIPT -> spans.embed(start, end, "javascript");
        case Dialect.STYLE -> spans.embed(start, end, "css");
        case 0 -> {
          if (name.equals("PHP")) {
            spans.embed(start, end, "html");
          }
        }
        default -> {}
      }
    }
  }

  /** The quoted parts of {@code <?xml version="1.0"?>} or an entity, which come as one token. */
  private static void addQuoted(String line, int start, int end, Kind kind, Spans spans) {
    for (int at = start; at < end; at++) {
      char c = line.charAt(at);
      int close = c == '"' || c == '\'' ? line.indexOf(c, at + 1, end) : -1;
      if (close >= 0) {
        spans.add(start, at, kind);
        spans.add(at, close + 1, Kind.STRING);
        at = close;
      }
    }
  }

  private static TokenMaker load(String name) {
    try {
      return Class.forName("org.fife.ui.rsyntaxtextarea.modes." + name + "TokenMaker")
          .asSubclass(TokenMaker.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("RSyntaxTextArea has no lexer for " + name, e);
    }
  }
}
