package dev.jted.highlight;

/** Adds C++'s raw strings, {@code R"tag(...)tag"}, to a lexer that does not know them. */
final class RawStringLexer implements Lexer {
  private static final int LONGEST_TAG = 16;

  /** Each look at an opener lexes the line up to it, so a line gets only so many. */
  private static final int MOST_OPENERS = 16;

  private record Raw(String closer) implements State {}

  private final Lexer code;

  RawStringLexer(Lexer code) {
    this.code = code;
  }

  @Override
  public State lex(String line, State before, Spans spans) {
    State state = before;
    int from = 0;
    int searchFrom = 0;
    for (int openers = 0; ; openers++) {
      if (state instanceof Raw(String closer)) {
        int close = line.indexOf(closer, searchFrom);
        if (close < 0) {
          spans.add(from, line.length(), Kind.STRING);
          return state;
        }
        spans.add(from, close + closer.length(), Kind.STRING);
        from = searchFrom = close + closer.length();
        state = State.START;
      }
      int opener = openers < MOST_OPENERS ? line.indexOf("R\"", searchFrom) : -1;
      int parenthesis = opener < 0 ? -1 : line.indexOf('(', opener);
      var part = parenthesis < 0 && !spans.wanted() ? Spans.IGNORED : new Spans();
      if (parenthesis < 0) {
        state = code.lex(line.substring(from), state, part);
        spans.addAll(part, from);
        return state;
      }
      code.lex(line.substring(from, opener + 1), state, part);
      Kind kind = part.meaningAt(opener - from);
      searchFrom = opener + 2;
      if (kind != Kind.STRING && kind != Kind.COMMENT && parenthesis - searchFrom <= LONGEST_TAG) {
        part = new Spans();
        code.lex(line.substring(from, opener), state, part);
        spans.addAll(part, from);
        from = opener;
        state = new Raw(")" + line.substring(searchFrom, parenthesis) + '"');
      }
    }
  }
}
